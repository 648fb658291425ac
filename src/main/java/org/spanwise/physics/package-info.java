/**
 * One fiber span: Raman exchange between channels, nonlinear interference and amplifier noise. {@code SpanModel} is the
 * way in. SI units throughout, unless a name says otherwise; the formulas and sources are in docs/model.md.
 *
 * <p>The kernels take these shortcuts. Tests hold them together to 0.03 dB of the plain formulas, over seeded random spans.
 *
 * <ul>
 *   <li>The Raman equations are solved, and the profile is fitted, only for {@code Anchors}. This causes most of the error.
 *   <li>Far NLI terms are one matrix-vector product, and only near ones use the fit. That costs under 0.5% of a far term.
 *   <li>The Raman and NLI matrices are computed once for a fiber and a channel plan, and are kept in single precision.
 *   <li>The GN integral takes its asymptotic form for far pairs, and is tabulated and interpolated for the others.
 *   <li>With pumps, the channels' gain from each other is interpolated between anchors, and each solution starts from the
 *       last one's pump powers and Jacobian.
 * </ul>
 */
package org.spanwise.physics;
