/** The main window around the panes: menus, toolbar, status bar, layout and theme. */
package org.spanwise.ui.frame;
