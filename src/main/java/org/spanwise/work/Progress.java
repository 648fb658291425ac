package org.spanwise.work;

/** How far a stage of a job has come, such as "Optimizing", 41 of 82. */
public record Progress(String stage, int done, int total) {}
