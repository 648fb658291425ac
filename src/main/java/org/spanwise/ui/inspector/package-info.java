/** The inspector at the window's left: the selected nodes and links, and every setting of the scenario. */
package org.spanwise.ui.inspector;
