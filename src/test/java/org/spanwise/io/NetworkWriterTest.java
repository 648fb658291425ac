package org.spanwise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanwise.model.AmplifierSite;
import org.spanwise.model.Coordinates;
import org.spanwise.model.FiberType;
import org.spanwise.model.Link;
import org.spanwise.model.LossCurve;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.OutsidePlant;
import org.spanwise.model.Position;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.Topology;
import org.spanwise.sites.Cables;

class NetworkWriterTest {
    private static final List<String> NAMES =
            List.of("<script>", "=1+1", "A&B \"x\", y; z", "Cádiz", "東京", "#7", "007", "From", "cádiz", "Alone");

    @TempDir
    Path folder;

    private static Project awkward(int nodeCount) {
        List<Node> nodes = IntStream.range(0, nodeCount)
                .mapToObj(i -> new Node(i + 1, NAMES.get(i), new Position(i * 0.5, 40 + i % 2), i < 2, 100 * i))
                .toList();
        List<Link> links = new ArrayList<>(List.of(
                Link.of(1, 1, 2, 100).withSpans(List.of(Span.of(62.5).withMeasuredLossDb(14.1), Span.of(48))),
                Link.of(2, 2, 1, 1.002).withInService(false),
                Link.of(3, 2, 1, 250).withCable("-sea")));
        IntStream.range(2, Math.min(9, nodeCount)).forEach(i -> links.add(Link.of(i + 2, i, i + 1, 100 + i / 3.0)));
        return Project.of("Awkward", new Topology(Coordinates.GEOGRAPHIC, nodes, links));
    }

    private static List<String> links(Topology topology) {
        return topology.links().stream()
                .map(link -> Stream.of(link.from(), link.to())
                                .map(id -> topology.node(id).name())
                                .sorted()
                                .toList()
                        + Numbers.fixed(link.lengthKm(), 5))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"n.spanwise", "n.csv", "n.xlsx", "n.graphml", "n.json", "n.gnpy.json"})
    void eachExportReadsBackTheSame(String name) {
        for (Project project : List.of(awkward(8), awkward(10), Preset.SPAIN.load(), Preset.JAPAN.load())) {
            NetworkWriter.write(project, folder.resolve(name));
            Topology before = project.active().topology();
            Topology after = NetworkReader.read(folder.resolve(name), ImportOptions.DEFAULTS)
                    .project()
                    .active()
                    .topology();
            assertThat(after.nodes())
                    .extracting(Node::name)
                    .containsExactlyInAnyOrderElementsOf(
                            before.nodes().stream().map(Node::name).toList());
            assertThat(links(after))
                    .isEqualTo(links(
                            name.equals("n.gnpy.json")
                                    ? before.withLinks(before.links().stream()
                                            .filter(Link::inService)
                                            .toList())
                                    : before));
            if (!name.equals("n.csv") && !name.equals("n.gnpy.json")) {
                assertThat(after.nodes()).isEqualTo(before.nodes());
                assertThat(after.coordinates()).isEqualTo(before.coordinates());
            }
            if (!name.equals("n.gnpy.json")) {
                assertThat(after.links())
                        .extracting(link -> List.of(link.spans(), link.cable(), link.inService()))
                        .isEqualTo(
                                (name.equals("n.spanwise") ? before.links() : Cables.beside(List.of(), before.links()))
                                        .stream()
                                                .map(link -> List.of(link.spans(), link.cable(), link.inService()))
                                                .toList());
            }
        }
    }

    @Test
    void gnpyGetsEachSpanWithItsLoss() {
        Path file = folder.resolve("n.gnpy.json");
        assertThat(NetworkWriter.write(awkward(2), file)).last().asString().contains("out of service", "cable names");
        Topology after = NetworkReader.read(file, ImportOptions.DEFAULTS)
                .project()
                .active()
                .topology();
        assertThat(after.link(1).spans().get(0)).isEqualTo(new Span(62.5, null, 0.35, 0.35, 14.1));
        assertThat(after.link(2).spans()).extracting(Span::lengthKm).containsExactly(62.5, 62.5, 62.5, 62.5);
    }

    @Test
    void anotherLibraryAcceptsTheGraphMlAgainstItsSchema() {
        Path file = folder.resolve("n.graphml");
        NetworkWriter.write(awkward(10), file);
        Graph<String, DefaultEdge> graph =
                new Pseudograph<>(SupplierUtil.createStringSupplier(), DefaultEdge::new, false);
        new GraphMLImporter<String, DefaultEdge>().importGraph(graph, file.toFile());
        assertThat(graph.vertexSet()).hasSize(10);
        assertThat(graph.edgeSet()).hasSize(10);
    }

    @Test
    void anUnknownExtensionIsRefused() {
        assertThatThrownBy(() -> NetworkWriter.write(awkward(2), folder.resolve("n.gml")))
                .hasMessageContaining("must end in");
    }

    @Test
    void gnpyGetsTheSameFiberAndNoDrawingAsDegrees() throws IOException {
        FiberType tabled = FiberType.G654E
                .withName("Tabled")
                .withLoss(new LossCurve(List.of(
                        new LossCurve.Row(1500, 0.22), new LossCurve.Row(1550, 0.17), new LossCurve.Row(1600, 0.19))));
        Topology topology = new Topology(
                Coordinates.DRAWING,
                awkward(2).active().topology().nodes(),
                List.of(
                        Link.of(1, 1, 2, 70),
                        Link.of(2, 1, 2, 60)
                                .withFiber("Tabled")
                                .withSpans(List.of(Span.of(30), Span.of(30)))
                                .withPlant(
                                        OutsidePlant.UNKNOWN.withSites(List.of(new AmplifierSite(0, "Hut", null))))));
        Settings settings = Settings.PUBLISHED.withFibers(List.of(FiberType.G652D, tabled), "G.652.D");
        Path file = folder.resolve("n.gnpy.json");
        NetworkWriter.write(new Project("p", "", List.of(Scenario.of(topology, settings)), 0), file);
        List<JsonNode> fibers = new ObjectMapper().readTree(file.toFile()).findValues("params");
        assertThat(fibers.get(0).get("effective_area").asDouble()).isCloseTo(88.6e-12, within(0.1e-12));
        assertThat(fibers.get(0).get("dispersion").asDouble()).isCloseTo(17.14e-6, within(0.01e-6));
        // 2π · 2.2e-20 / (1550e-9 · 125e-12)
        assertThat(fibers.get(2).get("gamma").asDouble()).isCloseTo(0.7134e-3, within(1e-7));
        assertThat(file).content().doesNotContain("latitude");
        Scenario back =
                NetworkReader.read(file, ImportOptions.DEFAULTS).project().active();
        FiberType read =
                back.settings().fiber(back.topology().link(2).spans().get(0).fiber());
        assertThat(read.n2E20M2PerW()).isCloseTo(2.2, within(1e-9));
        for (double nm : new double[] {1462, 1500, 1575, 1624}) {
            assertThat(read.loss().dbPerKm(nm)).isCloseTo(tabled.loss().dbPerKm(nm), within(5e-4));
        }
        assertThat(back.topology().link(2).plant().sites()).containsExactly(new AmplifierSite(0, "Hut", null));
    }
}
