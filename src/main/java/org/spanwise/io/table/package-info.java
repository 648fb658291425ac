/** Tables of typed cells, their writers for CSV and Excel, and cells pasted from a spreadsheet. */
package org.spanwise.io.table;
