/** Copying and saving pictures and tables from the window, in the background. */
package org.spanwise.ui.results.export;
