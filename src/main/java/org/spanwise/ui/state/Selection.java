package org.spanwise.ui.state;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Topology;

/** What is picked, by id: nodes and links, or a connection. */
public record Selection(
        List<Integer> nodes, List<Integer> links, @Nullable Connection connection) {
    public static final Selection NONE = new Selection(List.of(), List.of(), null);

    /** Two nodes, and the links of the path between them that the map lights. */
    public record Connection(int from, int to, List<Integer> pathLinks) {
        public Connection {
            pathLinks = List.copyOf(pathLinks);
        }
    }

    public Selection {
        nodes = nodes.stream().distinct().toList();
        links = links.stream().distinct().toList();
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

    /** The link that was picked first, for views that show only one. */
    public Optional<Integer> link() {
        return links.stream().findFirst();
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
                connected ? connection : null);
    }
}
