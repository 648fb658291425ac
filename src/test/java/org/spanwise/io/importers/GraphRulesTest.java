package org.spanwise.io.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spanwise.io.importers.Imports.topology;
import static org.spanwise.io.importers.Imports.warnings;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.Imported;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.Topology;

/** What a graph leaves unsaid: direction, the length of links to unplaced nodes, and which nodes are core. */
class GraphRulesTest {
    private static final String ZOO = """
 graph [ node [ id 0 label "Ash" Latitude 50 Longitude 8 Internal 1 ] node [ id 1 label "Elm" Latitude 51 Longitude 8 Internal 1 ]
 node [ id 2 label "None" hyperedge 1 Internal 1 ] node [ id 3 label "Far" Internal 1 ] node [ id 4 label "Peer" Internal 0 ] node [ id 5 label "Mid" Internal 1 ]
 edge [ source 0 target 2 ] edge [ source 2 target 5 ] edge [ source 5 target 1 ] edge [ source 2 target 3 ] edge [ source 3 target 4 ] ]""";

    @Test
    void linksListedBothWaysCountOnceWhereTheGraphDoesNotSay() {
        String graph =
                "{\"nodes\": [0, 1, 2], \"links\": [{\"src\": 0, \"dst\": 1, \"length\": 70}, {\"src\": 1, \"dst\": 0, \"length\": 70}, {\"src\": 1, \"dst\": 2, \"length\": 90}, {\"src\": 2, \"dst\": 1, \"length\": 90}]}";
        assertThat(Imports.links(Imports.of(graph))).containsExactly("0 – 1 70", "1 – 2 90");
        Topology parallel = topology(Imports.of("{\"directed\": false," + graph.substring(1)));
        assertThat(parallel.links())
                .extracting(parallel::label)
                .containsExactly("0 – 1", "1 – 0 (cable 2)", "1 – 2", "2 – 1 (cable 2)");
    }

    @Test
    void linksToUnplacedLeavesGetTheDefaultAndAChainSharesItsDistance() {
        Imported imported = Imports.of(ZOO);
        assertThat(topology(imported).links())
                .extracting(link -> Numbers.rounded(link.lengthKm(), 1))
                .containsExactly(44.5, 44.5, 44.5, 80.0, 80.0);
        assertThat(warnings(imported)).contains("given 80 km", "None – Far; Far – Peer");
        assertThat(topology(imported).nodes()).extracting(Node::position).doesNotHaveDuplicates();
        assertThat(Imports.links(Imports.of(ZOO, ImportOptions.DEFAULTS.withDefaultLengthKm(500.0))))
                .endsWith("None – Far 500", "Far – Peer 500");
    }

    @Test
    void junctionsAndPeersAreNotGuessedToBeCoreAndTheGuessCanBeChanged() {
        assertThat(topology(Imports.of(ZOO)).coreNodes())
                .extracting(Node::name)
                .containsExactly("Ash", "Elm", "Far", "Mid");
        assertThat(warnings(Imports.of(ZOO))).contains("Ash; Elm; Far; Mid.");
        assertThat(topology(Imports.of(ZOO, ImportOptions.DEFAULTS.withCoreNodes(Set.of("peer", "Elm"))))
                        .coreNodes())
                .extracting(Node::name)
                .containsExactly("Elm", "Peer");
    }

    @Test
    void theEndsOfAFilesDemandsAreCore() {
        String nodes = IntStream.range(0, 40).mapToObj(String::valueOf).collect(Collectors.joining(","));
        String links = IntStream.range(1, 40)
                .mapToObj(n -> "{\"source\": " + (n - 1) + ", \"target\": " + n + ", \"dist\": 50}")
                .collect(Collectors.joining(","));
        Imported imported = Imports.of("{\"graph\": {\"demands\": {\"0\": {\"39\": 900, \"5\": 10}}}, \"nodes\": ["
                + nodes + "], \"links\": [" + links + "]}");
        assertThat(topology(imported).coreNodes()).extracting(Node::name).containsExactly("0", "5", "39");
    }

    @Test
    void xmlIsReadWhateverLimitsTheJdkSets() {
        // What JDK 25 starts with.
        Map<String, String> limits = Map.of(
                "jdk.xml.totalEntitySizeLimit",
                "100000",
                "jdk.xml.maxGeneralEntitySizeLimit",
                "100000",
                "jdk.xml.entityExpansionLimit",
                "2500");
        limits.forEach(System::setProperty);
        try {
            assertThat(
                            Imports.links(
                                    Imports.of(
                                            "<graphml><desc>" + "&amp;".repeat(120_000)
                                                    + "</desc><graph><node id='a'/><node id='b'/><edge source='a' target='b'><data key='length'>5</data></edge></graph></graphml>")))
                    .containsExactly("a – b 5");
        } finally {
            limits.keySet().forEach(System::clearProperty);
        }
    }
}
