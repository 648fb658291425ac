/** Pictures as PNG, SVG and PDF files: always on white, and the same with or without a display. */
package org.spanwise.chart.export;
