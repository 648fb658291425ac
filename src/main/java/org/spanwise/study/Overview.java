package org.spanwise.study;

/** What it takes to say which strategy to use, why, and what limits the network. */
public record Overview(FieldChecked<BlockingStudy> blocking, FieldChecked<PowerStudy> power) {}
