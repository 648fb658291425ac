package org.spanwise.model;

/** What a topology's positions mean. */
public enum Coordinates implements Choice {
    GEOGRAPHIC("World map", "Positions are longitude and latitude."),
    DRAWING("Blank sheet", "Positions are a drawing, in km.");

    private static final double EARTH_RADIUS_KM = 6371;

    private final String label;
    private final String help;

    Coordinates(String label, String help) {
        this.label = label;
        this.help = help;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String help() {
        return help;
    }

    /** Great-circle distance by the haversine formula, or the straight line on a drawing. */
    public double distanceKm(Position a, Position b) {
        if (this == DRAWING) {
            return Math.hypot(a.x() - b.x(), a.y() - b.y());
        }
        double north = Math.sin(Math.toRadians(b.y() - a.y()) / 2);
        double east = Math.sin(Math.toRadians(b.x() - a.x()) / 2);
        double h = north * north + Math.cos(Math.toRadians(a.y())) * Math.cos(Math.toRadians(b.y())) * east * east;
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(h)));
    }
}
