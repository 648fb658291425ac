/**
 * What a planner runs. {@code Studies} is the one door for the command line, the report and the window: it takes a
 * scenario and a job, reuses what it has computed before, and returns immutable results.
 */
package org.spanwise.study;
