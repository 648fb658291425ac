/** The Links and Nodes tables and the Problems list, under the map. */
package org.spanwise.ui.tables;
