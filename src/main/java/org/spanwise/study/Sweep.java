package org.spanwise.study;

import java.util.List;

/** One setting over a range, every point on the same requests. */
public record Sweep(SweptSetting setting, List<Point> points) {
    /** The outcome of each variant at one value. */
    public record Point(double value, List<Outcome> outcomes) {}
}
