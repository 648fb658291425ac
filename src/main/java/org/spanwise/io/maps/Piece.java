package org.spanwise.io.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Course;
import org.spanwise.model.Position;

/**
 * A stretch of drawn route.
 *
 * @param line the place in the map's list of the line that it comes from
 */
record Piece(int line, List<Position> points, double km) {
    static final double KM_PER_DEGREE = 111.2;

    static Piece of(int line, List<Position> points) {
        return new Piece(line, points, new Course(Coordinates.GEOGRAPHIC, points).lengthKm());
    }

    Position end(int side) {
        return points.get(side == 0 ? 0 : points.size() - 1);
    }

    Piece reversed() {
        List<Position> back = new ArrayList<>(points);
        Collections.reverse(back);
        return new Piece(line, back, km);
    }

    /** By Douglas and Peucker, to within 1/2000 of the length, but from 10 to 200 m; in five decimals, about a meter. */
    List<Position> simplified() {
        Coordinate[] unwrapped = new Coordinate[points.size()];
        double x = points.get(0).x();
        for (int i = 0; i < unwrapped.length; i++) {
            x += Math.IEEEremainder(points.get(i).x() - x, 360);
            unwrapped[i] = new Coordinate(x, points.get(i).y());
        }
        double toleranceKm = Math.max(0.01, Math.min(0.2, km / 2000));
        return Arrays.stream(DouglasPeuckerSimplifier.simplify(
                                new GeometryFactory().createLineString(unwrapped), toleranceKm / KM_PER_DEGREE)
                        .getCoordinates())
                .map(point -> new Position(
                        Math.rint(Math.IEEEremainder(point.x, 360) * 1e5) / 1e5 + 0.0,
                        Math.rint(point.y * 1e5) / 1e5 + 0.0))
                .toList();
    }
}
