/**
 * Immutable values: the project, its scenarios, topology and settings. Every constructor checks its arguments, so a
 * value that exists is valid. Each number's unit, range and help are declared once, as a {@code Quantity}.
 */
package org.spanwise.model;
