package org.spanwise.model;

/** A node's place: longitude and latitude in degrees on a map, or km east and north on a drawing. */
public record Position(double x, double y) {
    public Position {
        if (!(Math.abs(x) <= 1e9 && Math.abs(y) <= 1e9)) {
            throw new InputException("A position needs two numbers within ±1e9, not " + x + " and " + y + ".");
        }
    }

    public boolean fitsDegrees() {
        return Math.abs(x) <= 180 && Math.abs(y) <= 90;
    }
}
