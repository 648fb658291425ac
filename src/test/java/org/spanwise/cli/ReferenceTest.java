package org.spanwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spanwise.Networks;
import org.spanwise.io.ProjectFile;
import org.spanwise.model.Project;
import org.spanwise.model.Span;
import org.spanwise.model.Topology;

/** The commands against results from elsewhere. docs/validation.md gives their sources and tolerances. */
class ReferenceTest {
    static Stream<JsonNode> cases(String name) throws IOException {
        List<JsonNode> cases = new ArrayList<>();
        try (InputStream in = ReferenceTest.class.getResourceAsStream("/org/spanwise/reference/" + name + ".json")) {
            new ObjectMapper().readTree(in).forEach(cases::add);
        }
        return cases.stream();
    }

    static Stream<JsonNode> spans() throws IOException {
        return Stream.concat(cases("spans"), cases("pumps"));
    }

    static Stream<JsonNode> networks() throws IOException {
        return Stream.concat(cases("networks"), cases("field").filter(each -> each.has("meanGsnrDb")));
    }

    static Stream<JsonNode> measuredSpans() throws IOException {
        return cases("field").filter(each -> each.has("lightpaths"));
    }

    private static JsonNode first(String line, String... more) throws IOException {
        return Run.json(line, more).get("results").get(0);
    }

    private static void assertClose(JsonNode actual, JsonNode expected, String key, double tolerance) {
        assertThat(actual.get(key).asDouble())
                .as(key)
                .isCloseTo(expected.get(key).asDouble(), within(tolerance));
    }

    @ParameterizedTest
    @MethodSource("spans")
    void spansMatchASeparateImplementation(JsonNode expected) throws IOException {
        JsonNode actual = first("span " + expected.get("args").asText());
        assertClose(actual, expected, "powerDbm", 0.1001);
        for (String key : List.of("capacityTbps", "slotCapacityTbps")) {
            if (expected.has(key)) {
                assertClose(actual, expected, key, 0.002 * expected.get(key).asDouble());
            }
        }
        boolean samePower =
                actual.get("powerDbm").asDouble() == expected.get("powerDbm").asDouble();
        for (JsonNode channel : expected.get("channels")) {
            for (String key : List.of("launchDbm", "receivedDbm", "osnrDb", "snrNliDb", "gsnrDb")) {
                assertClose(
                        actual.get("channels").get(channel.get("index").asInt()),
                        channel,
                        key,
                        samePower ? 0.05 : 0.35);
            }
        }
    }

    static Stream<JsonNode> realLines() throws IOException {
        return cases("lines").filter(each -> each.get("command").asText().equals("lightpaths"));
    }

    @ParameterizedTest
    @MethodSource("realLines")
    void realLinesMatchASeparateImplementation(JsonNode expected, @TempDir Path folder) throws IOException {
        List<String> spansKm = new ArrayList<>();
        expected.get("spansKm").forEach(km -> spansKm.add(km.asText()));
        Path line = Files.writeString(
                folder.resolve("line.csv"), "from,to,km,spans_km\nA,B,," + String.join(";", spansKm) + "\n");
        JsonNode gsnrDb = first(
                        "lightpaths --assumptions field --from A --to B "
                                + expected.get("args").asText(),
                        line.toString())
                .get("lightpaths")
                .get(0)
                .get("gsnrDb");
        expected.get("gsnrDb")
                .properties()
                .forEach(channel -> assertThat(
                                gsnrDb.get(Integer.parseInt(channel.getKey())).asDouble())
                        .as("channel " + channel.getKey())
                        .isCloseTo(channel.getValue().asDouble(), within(0.3)));
    }

    static Stream<JsonNode> gnpyPumps() throws IOException {
        return cases("gnpy-pumps");
    }

    @ParameterizedTest
    @MethodSource("gnpyPumps")
    void shortAndPumpedSpansMatchGnpy(JsonNode expected) throws IOException {
        String args = expected.get("args").asText();
        JsonNode channels = first("span " + args).get("channels");
        boolean under25Km = Double.parseDouble(args.split(" ", -1)[1]) < 25;
        for (JsonNode channel : expected.get("channels")) {
            JsonNode actual = channels.get(channel.get("index").asInt());
            assertClose(actual, channel, "snrNliDb", under25Km ? 0.35 : 0.15);
            assertClose(actual, channel, "receivedDbm", 0.3);
        }
    }

    @ParameterizedTest
    @CsvSource({"LCS,100,317.0,205.3125", "LC,120,190.7,196.8375"})
    void automaticPumpsReachASeparateOptimizerWithinTheirLimits(String bands, int km, double leastTbps, double topThz)
            throws IOException {
        JsonNode result = first(
                "span --strategy flp --fiber G.652.D --nli path --pumps auto --bands " + bands + " --length-km " + km);
        assertThat(result.get("capacityTbps").asDouble()).isGreaterThanOrEqualTo(leastTbps);
        assertThat(result.get("pumps")).hasSizeBetween(1, 3).allSatisfy(pump -> {
            assertThat(pump.get("frequencyThz").asDouble()).isBetween(topThz + 2, 222.0);
            assertThat(pump.get("powerMw").asDouble()).isBetween(1.0, 500.0);
        });
        assertThat(result.get("pumps").findValues("powerMw").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isLessThanOrEqualTo(1000);
        assertThat(result.get("channels").get(100).get("onOffGainDb").asDouble())
                .isGreaterThan(3);
    }

    @Test
    void aSpanMatchesGnpy() throws IOException {
        JsonNode expected = cases("gnpy").findFirst().orElseThrow();
        JsonNode channels = first("span " + expected.get("args").asText()).get("channels");
        for (JsonNode channel : expected.get("channels")) {
            assertClose(channels.get(channel.get("index").asInt()), channel, "snrNliDb", 0.15);
            assertClose(channels.get(channel.get("index").asInt()), channel, "receivedDbm", 0.35);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "50,445.0,445.3",
        "60,421.8,425.1",
        "70,398.7,405.0",
        "80,375.5,384.6",
        "90,352.0,362.1",
        "100,328.2,337.8"
    })
    void slotCapacityMatchesThePapersTableTwo(int km, double flpTbps, double frpTbps) throws IOException {
        JsonNode results = Run.json("span --length-km " + km).get("results");
        assertThat(results.get(0).get("slotCapacityTbps").asDouble()).isCloseTo(flpTbps, withinPercentage(1));
        assertThat(results.get(1).get("slotCapacityTbps").asDouble()).isCloseTo(frpTbps, withinPercentage(1));
    }

    @ParameterizedTest
    @MethodSource("networks")
    void networksMatchASeparateImplementation(JsonNode expected) throws IOException {
        String args = expected.get("args").asText();
        JsonNode means = first("lightpaths " + args).get("meanGsnrDb");
        List.of("L", "C", "S")
                .forEach(band ->
                        assertClose(means, expected.get("meanGsnrDb"), band, args.contains("field") ? 0.15 : 0.1));
        Map<String, List<String>> modulationRules = new TreeMap<>();
        expected.get("throughputTbps")
                .fieldNames()
                .forEachRemaining(key -> modulationRules
                        .computeIfAbsent(key.split("/", -1)[1], pathRule -> new ArrayList<>())
                        .add(key.split("/", -1)[0]));
        // One command for each path rule, as its variants share their spans and routes.
        for (Map.Entry<String, List<String>> rules : modulationRules.entrySet()) {
            JsonNode results = Run.json("simulate " + args + " --modulation-rule " + String.join(",", rules.getValue())
                            + " --path-rule " + rules.getKey())
                    .get("results");
            assertThat(results).hasSameSizeAs(rules.getValue());
            for (JsonNode result : results) {
                String key = result.get("modulationRule").asText() + "/" + rules.getKey();
                assertThat(result.get("throughputTbps").asDouble())
                        .as(key)
                        .isCloseTo(expected.get("throughputTbps").get(key).asDouble(), withinPercentage(3));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("measuredSpans")
    void lightpathsOverMeasuredSpansMatchASeparateImplementation(JsonNode expected, @TempDir Path folder)
            throws IOException {
        Topology shape = Networks.topology("AB 181", "AB 205", "BC 93");
        List<String> names = List.of("Alba", "Brae", "Cray");
        Topology topology = shape.withNodes(shape.nodes().stream()
                        .map(node -> node.withName(names.get(node.id())))
                        .toList())
                .withLink(shape.link(0)
                        .withSpans(List.of(
                                Span.of(62).withMeasuredLossDb(14.1),
                                Span.of(48).withMeasuredLossDb(11.9),
                                Span.of(71).withMeasuredLossDb(17.3))))
                .withLink(shape.link(2).withSpans(List.of(Span.of(93).withMeasuredLossDb(21.4))));
        Path file = folder.resolve("three.spanwise");
        ProjectFile.write(Project.of("Three", topology), file);
        JsonNode paths = first(
                        "lightpaths " + expected.get("args").asText().replace("THREE_NODES", ""), file.toString())
                .get("lightpaths");
        assertThat(paths).hasSize(2);
        for (int n = 0; n < paths.size(); n++) {
            JsonNode path = expected.get("lightpaths").get(n);
            assertClose(paths.get(n), path, "lengthKm", 1e-9);
            for (Map.Entry<String, JsonNode> channel : path.get("gsnrDb").properties()) {
                assertThat(paths.get(n)
                                .get("gsnrDb")
                                .get(Integer.parseInt(channel.getKey()))
                                .asDouble())
                        .isCloseTo(channel.getValue().asDouble(), within(0.15));
            }
        }
    }

    @Test
    void shapedPowerCarriesAtLeast202TbpsOnTheUsPreset() throws IOException {
        assertThat(first("simulate us --strategy shaped").get("throughputTbps").asDouble())
                .isGreaterThanOrEqualTo(202);
    }
}
