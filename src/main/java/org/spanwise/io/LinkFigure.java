package org.spanwise.io;

import java.util.Map;

/**
 * A result for each link, to be written beside it on a map.
 *
 * @param name with its unit, such as {@code flp_worst_gsnr_db}
 * @param byLinkId a link with no entry has no such attribute
 */
public record LinkFigure(String name, Map<Integer, Double> byLinkId) {}
