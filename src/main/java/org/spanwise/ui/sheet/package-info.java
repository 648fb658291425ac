/** An editable table that behaves like a spreadsheet. What typing and pasting mean comes from {@code ui.edit.Grid}. */
package org.spanwise.ui.sheet;
