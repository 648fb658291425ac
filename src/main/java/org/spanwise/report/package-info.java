/**
 * The report: the studies' findings, tables and charts gathered into sections, laid out once as HTML and printed from
 * that to PDF, with a workbook of the numbers and the project that reproduces them.
 */
package org.spanwise.report;
