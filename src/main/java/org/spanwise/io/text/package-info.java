/**
 * Bytes to text and text to trees, within the limits and with the line of everything read, so that a complaint can name
 * its place.
 */
package org.spanwise.io.text;
