/** The window. This package starts it; each feature has a package of its own, and all share {@code ui.state}. */
package org.spanwise.ui;
