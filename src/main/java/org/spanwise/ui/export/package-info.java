/** The exports of a whole project from the window: the report and the topology. Both are written in the background. */
package org.spanwise.ui.export;
