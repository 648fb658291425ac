/** Each result as a {@code Table}, defined once for the command line, the window, the report and the exports. */
package org.spanwise.report.tables;
