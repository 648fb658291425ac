/**
 * What each edit does to a project, as plain functions from one value to the next: drawing, spans, typing and pasting
 * into tables. Nothing here knows JavaFX. Bad input is an {@code InputException}, and then nothing has changed.
 */
package org.spanwise.ui.edit;
