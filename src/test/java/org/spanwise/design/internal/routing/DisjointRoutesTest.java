package org.spanwise.design.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.BhandariKDisjointShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.junit.jupiter.api.Test;
import org.spanwise.design.Designs;
import org.spanwise.design.Service;
import org.spanwise.design.internal.state.Services;
import org.spanwise.layout.NetworkGenerator;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.Topology;

class DisjointRoutesTest {
    @Test
    void onALargeNetworkThePairIsAsShortAsOneFoundOnAllOfItsLinks() {
        Topology topology = NetworkGenerator.generate(160, 260, 10, 1);
        Graph<Integer, DefaultWeightedEdge> whole = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        for (Link link : topology.links()) {
            Graphs.addEdgeWithVertices(whole, link.from(), link.to(), link.lengthKm());
            Graphs.addEdgeWithVertices(whole, link.to(), link.from(), link.lengthKm());
        }
        RiskGraph graph = new RiskGraph(topology);

        for (Service service : Services.of(
                Designs.withRandomDemands(Scenario.of(topology, Settings.PUBLISHED), 15, new SplittableRandom(1)))) {
            double leastKm = new BhandariKDisjointShortestPaths<>(whole)
                    .getPaths(service.from(), service.to(), 2).stream()
                            .mapToDouble(GraphPath::getWeight)
                            .sum();
            assertThat(new DisjointRoutes(graph, service, new BitSet(), false, 1e9)
                            .find()
                            .orElseThrow()
                            .km())
                    .isCloseTo(leastKm, within(1e-6));
        }
    }
}
