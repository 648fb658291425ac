package org.spanwise.ui.map;

import java.util.List;
import java.util.stream.Stream;
import org.spanwise.chart.map.City;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Course;
import org.spanwise.model.Position;
import org.spanwise.model.Topology;
import org.spanwise.ui.state.Selection;

/**
 * Something that the map can go to by name.
 *
 * @param what such as "node", or a city's region and country
 * @param selection what it is in the network; {@link Selection#NONE} for a city
 */
record Whereabouts(String name, String what, Position position, Selection selection) {
    /** The nodes and named sites, and on the world map the cities, in that order. */
    static List<Whereabouts> in(Topology topology) {
        Stream<Whereabouts> nodes = topology.nodes().stream()
                .map(node -> new Whereabouts(node.name(), "node", node.position(), Selection.ofNode(node.id())));
        Stream<Whereabouts> sites = topology.links().stream()
                .filter(link -> !link.plant().sites().isEmpty())
                .flatMap(link -> {
                    List<Position> positions = Course.sitePositions(topology, link, link.spans());
                    return link.plant().sites().stream()
                            .map(site -> new Whereabouts(
                                    site.name(),
                                    "site on " + topology.label(link),
                                    positions.get(site.afterSpan()),
                                    Selection.ofLink(link.id())));
                });
        Stream<Whereabouts> cities = topology.coordinates() == Coordinates.GEOGRAPHIC
                ? City.all().stream()
                        .map(city -> new Whereabouts(
                                city.name(),
                                (city.region().isEmpty() || city.region().equals(city.name())
                                                ? ""
                                                : city.region() + ", ")
                                        + city.country(),
                                city.position(),
                                Selection.NONE))
                : Stream.empty();
        return Stream.of(nodes, sites, cities).flatMap(places -> places).toList();
    }

    String label() {
        return name + ", " + what;
    }
}
