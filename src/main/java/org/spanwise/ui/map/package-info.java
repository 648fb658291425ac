/** The map in the window: viewing, selecting and drawing. The picture itself comes from {@code chart.map}. */
package org.spanwise.ui.map;
