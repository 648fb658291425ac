/** The command line: one class a command, which reads its options, calls a study and prints the result. */
package org.spanwise.cli;
