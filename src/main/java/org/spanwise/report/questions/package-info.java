/**
 * Each study, described once as the {@code Question} that it answers. The window, the report and the command line all
 * read the one list in {@code Questions}.
 */
package org.spanwise.report.questions;
