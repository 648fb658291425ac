package org.spanwise.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A line on the map or the sheet, of two points or more. */
public record Course(Coordinates coordinates, List<Position> points) {
    public Course {
        points = List.copyOf(points);
    }

    /** From the link's {@code from} node along its route, or with none through the sites that have a position. */
    public static Course of(Topology topology, Link link) {
        List<Position> points = new ArrayList<>();
        points.add(topology.node(link.from()).position());
        points.addAll(
                link.plant().route().isEmpty()
                        ? link.plant().sites().stream()
                                .map(AmplifierSite::position)
                                .filter(Objects::nonNull)
                                .toList()
                        : link.plant().route());
        points.add(topology.node(link.to()).position());
        return new Course(topology.coordinates(), points);
    }

    /** Where the amplifier after each span but the last stands: at its own position, or between those known, by length. */
    public static List<Position> sitePositions(Topology topology, Link link, List<Span> spans) {
        Course course = of(topology, link);
        List<Position> found = new ArrayList<>();
        double startShare = 0;
        int first = 0;
        for (int n = 0; n < spans.size(); n++) {
            Position known =
                    link.plant().siteAfter(n).map(AmplifierSite::position).orElse(null);
            if (known == null && n < spans.size() - 1) {
                continue;
            }
            double endShare = known == null ? 1 : course.shareNearest(known);
            double totalKm = spans.subList(first, n + 1).stream()
                    .mapToDouble(Span::lengthKm)
                    .sum();
            double km = 0;
            for (; first < n; first++) {
                km += spans.get(first).lengthKm();
                found.add(course.at(startShare + (endShare - startShare) * km / totalKm));
            }
            if (known != null) {
                found.add(known);
            }
            startShare = endShare;
            first++;
        }
        return found;
    }

    public double lengthKm() {
        return IntStream.range(1, points.size()).mapToDouble(this::legKm).sum();
    }

    private double legKm(int end) {
        return coordinates.distanceKm(points.get(end - 1), points.get(end));
    }

    /** The point at a share of the length. */
    public Position at(double share) {
        double leftKm = share * lengthKm();
        for (int i = 1; i < points.size(); i++) {
            double km = legKm(i);
            if (leftKm < km) {
                return between(points.get(i - 1), points.get(i), leftKm / km);
            }
            leftKm -= km;
        }
        return points.get(points.size() - 1);
    }

    /** The share of the length at which the line comes nearest to a place. */
    public double shareNearest(Position place) {
        double nearestKm = Double.POSITIVE_INFINITY;
        double atKm = 0;
        double startKm = 0;
        // Near the place, a degree of longitude is this many of latitude.
        double scale = coordinates == Coordinates.GEOGRAPHIC ? Math.cos(Math.toRadians(place.y())) : 1;
        for (int i = 1; i < points.size(); i++) {
            Position a = points.get(i - 1);
            Position b = points.get(i);
            double east = wrap(b.x() - a.x()) * scale;
            double north = b.y() - a.y();
            double squared = east * east + north * north;
            double share = squared == 0
                    ? 0
                    : Math.max(
                            0,
                            Math.min(
                                    1,
                                    (wrap(place.x() - a.x()) * scale * east + (place.y() - a.y()) * north) / squared));
            double offKm = coordinates.distanceKm(place, between(a, b, share));
            double km = legKm(i);
            if (offKm < nearestKm) {
                nearestKm = offKm;
                atKm = startKm + share * km;
            }
            startKm += km;
        }
        return startKm == 0 ? 0 : atKm / startKm;
    }

    /** The corners that lie strictly between two shares of the length. */
    public List<Position> cornersBetween(double fromShare, double toShare) {
        double totalKm = lengthKm();
        List<Position> corners = new ArrayList<>();
        double km = 0;
        for (int i = 1; i < points.size() - 1; i++) {
            km += legKm(i);
            if (km > fromShare * totalKm + 1e-6 && km < toShare * totalKm - 1e-6) {
                corners.add(points.get(i));
            }
        }
        return corners;
    }

    private Position between(Position a, Position b, double share) {
        return new Position(wrap(a.x() + share * wrap(b.x() - a.x())), a.y() + share * (b.y() - a.y()));
    }

    /** Longitudes go the short way round, across the date line if need be. */
    private double wrap(double x) {
        return coordinates == Coordinates.GEOGRAPHIC ? Math.IEEEremainder(x, 360) : x;
    }
}
