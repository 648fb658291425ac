package org.spanwise.chart.map;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.spanwise.model.Position;

/**
 * A populated place of Natural Earth. .config/places.py makes the resource and gives its layout.
 *
 * @param region its state or province; may be empty
 */
public record City(String name, String region, String country, Position position) {
    private static final List<City> ALL = load();

    /** The most prominent first. */
    public static List<City> all() {
        return ALL;
    }

    private static List<City> load() {
        try (InputStream in = new GZIPInputStream(City.class.getResourceAsStream("/org/spanwise/map/places.bin"))) {
            List<City> cities = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                String[] cells = line.split("\t", -1);
                cities.add(new City(
                        cells[0],
                        cells[1],
                        cells[2],
                        new Position(Double.parseDouble(cells[3]), Double.parseDouble(cells[4]))));
            }
            return List.copyOf(cities);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
