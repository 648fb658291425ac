/** The commands and dialogs that edit a scenario, which the menus, the map and the inspector all offer. */
package org.spanwise.ui.editors;
