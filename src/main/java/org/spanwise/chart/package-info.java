/**
 * Results as figures, in one theme, with no window. A figure is an immutable value that draws itself with JFreeChart on
 * any thread, reads out the values under a pointer, and gives its data as a table. The classes named {@code …Figures}
 * list the figures of each result.
 */
package org.spanwise.chart;
