package org.spanwise.layout;

/** Two points, by index, and how far apart they should be. */
record Spring(int a, int b, double length) {}
