/** Results in plain words and numbers: what the command line, each tab and the report open with. */
package org.spanwise.study.findings;
