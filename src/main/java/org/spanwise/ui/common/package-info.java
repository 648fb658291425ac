/** Controls and dialogs that several parts of the window use, so that they look and behave alike. */
package org.spanwise.ui.common;
