/**
 * One fiber span: Raman exchange between channels, nonlinear interference and amplifier noise. {@code SpanModel} is the
 * way in. SI units throughout, unless a name says otherwise; the formulas and sources are in docs/model.md.
 */
package org.spanwise.physics;
