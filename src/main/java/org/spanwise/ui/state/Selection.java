package org.spanwise.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.Pick;
import org.spanwise.model.Link;
import org.spanwise.model.Topology;

/** What is picked, by id: nodes and links, a connection, or a failure that is played. */
public record Selection(
        List<Integer> nodes, List<Integer> links, @Nullable Connection connection, Pick.@Nullable OfCut cut) {
    public static final Selection NONE = new Selection(List.of(), List.of(), null);

    /**
     * Two nodes, and the links of the path between them that the map lights.
     *
     * @param service the designed service that they are, if they are one
     */
    public record Connection(int from, int to, List<Integer> pathLinks, Pick.@Nullable OfService service) {
        public Connection {
            pathLinks = List.copyOf(pathLinks);
        }

        public Connection(int from, int to, List<Integer> pathLinks) {
            this(from, to, pathLinks, null);
        }
    }

    public Selection {
        nodes = nodes.stream().distinct().toList();
        links = links.stream().distinct().toList();
    }

    public Selection(List<Integer> nodes, List<Integer> links, @Nullable Connection connection) {
        this(nodes, links, connection, null);
    }

    public static Selection ofCut(Pick.OfCut cut) {
        return new Selection(List.of(), List.of(), null, cut);
    }

    public static Selection ofLink(int id) {
        return of(List.of(), List.of(id));
    }

    public static Selection ofNode(int id) {
        return of(List.of(id), List.of());
    }

    public static Selection of(List<Integer> nodes, List<Integer> links) {
        return new Selection(nodes, links, null);
    }

    public static Selection ofConnection(int from, int to, List<Integer> pathLinks) {
        return new Selection(List.of(), List.of(), new Connection(from, to, pathLinks));
    }

    public static Selection ofService(Pick.OfService service) {
        return new Selection(
                List.of(), List.of(), new Connection(service.from(), service.to(), service.links(), service));
    }

    public Optional<Pick.OfService> service() {
        return Optional.ofNullable(connection).map(Connection::service);
    }

    /** The link that was picked first, for views that show only one. */
    public Optional<Integer> link() {
        return links.stream().findFirst();
    }

    /** These nodes, and the links between them. */
    public static Selection around(List<Integer> nodes, Topology topology) {
        Set<Integer> ends = Set.copyOf(nodes);
        return of(
                nodes,
                topology.links().stream()
                        .filter(link -> ends.contains(link.from()) && ends.contains(link.to()))
                        .map(Link::id)
                        .toList());
    }

    /** Whether the other has nodes or links, and this has them all. */
    public boolean contains(Selection other) {
        return !(other.nodes.isEmpty() && other.links.isEmpty())
                && Set.copyOf(nodes).containsAll(other.nodes)
                && Set.copyOf(links).containsAll(other.links);
    }

    public Selection plus(Selection other) {
        return of(
                Stream.concat(nodes.stream(), other.nodes.stream()).toList(),
                Stream.concat(links.stream(), other.links.stream()).toList());
    }

    /** Without the other if this contains it, and else with it. */
    public Selection toggled(Selection other) {
        return contains(other) ? of(without(nodes, other.nodes), without(links, other.links)) : plus(other);
    }

    private static List<Integer> without(List<Integer> ids, List<Integer> gone) {
        return ids.stream().filter(Predicate.not(Set.copyOf(gone)::contains)).toList();
    }

    /** Without whatever the topology lacks. */
    Selection within(Topology topology) {
        boolean connected = connection != null
                && topology.nodeIndex(connection.from()) >= 0
                && topology.nodeIndex(connection.to()) >= 0
                && connection.pathLinks().stream().allMatch(id -> topology.linkIndex(id) >= 0);
        return new Selection(
                nodes.stream().filter(id -> topology.nodeIndex(id) >= 0).toList(),
                links.stream().filter(id -> topology.linkIndex(id) >= 0).toList(),
                connected ? connection : null,
                cut != null && cut.links().stream().allMatch(id -> topology.linkIndex(id) >= 0) ? cut : null);
    }
}
