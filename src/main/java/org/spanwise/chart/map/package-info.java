/**
 * The map without a window: projection, land outline, link shapes, label placement and colors, shared by the window's
 * map and by the painter that reports and exports use.
 */
package org.spanwise.chart.map;
