package org.spanwise.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Position;
import org.spanwise.model.Topology;

class LayoutTest {
    @ParameterizedTest
    @CsvSource({"2, 1, 2", "6, 15, 6", "30, 29, 5", "30, 50, 12", "600, 800, 100"})
    void aGeneratedNetworkIsConnectedAndHasTheAskedSize(int nodes, int links, int core) {
        Topology topology = NetworkGenerator.generate(nodes, links, core, 7);
        assertThat(topology.nodes()).hasSize(nodes);
        assertThat(topology.links()).hasSize(links);
        assertThat(topology.coreNodes()).hasSize(core);
        UnionFind<Integer> parts =
                new UnionFind<>(topology.nodes().stream().map(Node::id).collect(Collectors.toSet()));
        topology.links().forEach(link -> parts.union(link.from(), link.to()));
        assertThat(parts.numberOfSets()).isEqualTo(1);
        assertThat(NetworkGenerator.generate(nodes, links, core, 7)).isEqualTo(topology);
        assertThat(NetworkGenerator.generate(nodes, links, core, 8)).isNotEqualTo(topology);
    }

    @Test
    void aSparseMeshIsPlanarAndStaysNearlySoWhenLaidOutAgain() {
        Topology topology = NetworkGenerator.generate(60, 85, 10, 1);
        assertThat(crossings(topology)).isZero();
        Topology drawn = AutoLayout.apply(topology);
        assertThat(crossings(drawn)).isLessThan(4);
        assertThat(drawn.links()).isEqualTo(topology.links());
        assertThat(AutoLayout.apply(topology)).isEqualTo(drawn);
    }

    @Test
    void partsParallelLinksAndLoneNodesGetPlacesOfTheirOwn() {
        List<Node> nodes = IntStream.range(0, 9)
                .mapToObj(i -> new Node(i, "N" + i, new Position(0, 0), true, 0))
                .toList();
        List<Link> links =
                List.of(Link.of(1, 0, 1, 50), Link.of(2, 1, 0, 60), Link.of(3, 2, 3, 50), Link.of(4, 2, 4, 0.1));
        Topology drawn = AutoLayout.apply(new Topology(Coordinates.GEOGRAPHIC, nodes, links));
        assertThat(drawn.coordinates()).isEqualTo(Coordinates.DRAWING);
        for (Node a : drawn.nodes()) {
            assertThat(drawn.nodes())
                    .filteredOn(b -> Mesh.distance(a.position(), b.position()) < 10)
                    .containsExactly(a);
        }
        assertThat(AutoLayout.apply(new Topology(Coordinates.DRAWING, List.of(), List.of()))
                        .nodes())
                .isEmpty();
    }

    @Test
    void anImpossibleSizeIsRefusedWithItsRange() {
        assertThatThrownBy(() -> NetworkGenerator.generate(10, 8, 2, 1))
                .hasMessage("With 10 nodes: Links must be a whole number from 9 to 45, not 8.");
    }

    private static long crossings(Topology topology) {
        Function<Link, Line2D> line = link -> {
            Position a = topology.node(link.from()).position();
            Position b = topology.node(link.to()).position();
            return new Line2D.Double(a.x(), a.y(), b.x(), b.y());
        };
        return topology.links().stream()
                .flatMap(a -> topology.links().stream()
                        .filter(b -> a.id() < b.id()
                                && IntStream.of(a.from(), a.to(), b.from(), b.to())
                                                .distinct()
                                                .count()
                                        == 4
                                && line.apply(a).intersectsLine(line.apply(b))))
                .count();
    }
}
