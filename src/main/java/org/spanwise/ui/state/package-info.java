/**
 * What every part of the window shares: the project with its undo history, the one selection, what the studies found,
 * and the door to background work. Everything here is used on the JavaFX thread unless it says otherwise.
 */
package org.spanwise.ui.state;
