/** Positions for networks that have none, and made-up networks of a chosen size. The same input gives the same output. */
package org.spanwise.layout;
