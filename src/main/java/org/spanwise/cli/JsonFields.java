package org.spanwise.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Link;
import org.spanwise.model.Pumps;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.network.AmplifierFit;
import org.spanwise.network.Lightpath;
import org.spanwise.network.Pair;
import org.spanwise.study.Outcome;
import org.spanwise.study.Variant;
import org.spanwise.study.Warning;
import org.spanwise.traffic.Throughput;

/** The groups of JSON keys that several commands print. */
final class JsonFields {
    private JsonFields() {}

    static void warnings(JsonPrinter json, List<Warning> warnings) {
        json.texts("warnings", warnings.stream().map(Warning::message).toList());
    }

    static void flags(JsonPrinter json, AmplifierFit fit) {
        json.texts(
                "flags",
                fit.flags().stream()
                        .map(flag -> flag.name().toLowerCase(Locale.ROOT))
                        .toList());
    }

    static void variant(JsonPrinter json, Variant variant, Scenario scenario) {
        json.text("strategy", variant.strategy().key());
        json.text("modulationRule", variant.modulationRule().key());
        json.text("pathRule", variant.pathRule().key());
        json.text("routes", variant.routesIn(scenario).key());
    }

    /** Writes NAMETbps and NAMECi95Tbps, both null where there is no such figure. */
    static void throughput(JsonPrinter json, String name, @Nullable Throughput throughput) {
        json.number(name + "Tbps", throughput == null ? Double.NaN : throughput.tbps());
        json.number(name + "Ci95Tbps", throughput == null ? Double.NaN : throughput.ci95Tbps());
    }

    static void ends(JsonPrinter json, Topology topology, int from, int to) {
        json.text("from", topology.node(from).name());
        json.text("to", topology.node(to).name());
    }

    static void link(JsonPrinter json, Topology topology, Link link) {
        ends(json, topology, link.from(), link.to());
        json.text("cable", link.cable());
    }

    static void pairs(JsonPrinter json, String key, Topology topology, List<Pair> pairs) {
        json.objects(key, pairs, pair -> ends(json, topology, pair.from(), pair.to()));
    }

    static void path(JsonPrinter json, Topology topology, Lightpath path) {
        json.count("rank", path.rank());
        json.texts(
                "nodes",
                path.route().nodes().stream()
                        .map(id -> topology.node(id).name())
                        .toList());
        json.number("lengthKm", path.route().lengthKm());
        if (!path.parts().isEmpty()) {
            json.texts(
                    "regenerators",
                    path.regenerators().stream()
                            .map(id -> topology.node(id).name())
                            .toList());
        }
    }

    static void outcomes(JsonPrinter json, List<Outcome> outcomes) {
        json.objects("results", outcomes, outcome -> {
            variant(json, outcome.variant(), outcome.scenario());
            throughput(json, "throughput", outcome.throughput());
            json.number("meanGsnrDb", outcome.meanGsnrDb());
            json.number("worstGsnrDb", outcome.worstGsnrDb());
            json.count("amplifiers", outcome.amplifiers());
            json.count("pumpUnits", outcome.pumpUnits());
            Optional.ofNullable(outcome.design())
                    .ifPresent(design -> json.object("design", () -> {
                        json.number("offeredGbps", design.offeredGbps());
                        json.number("placedGbps", design.placedGbps());
                        json.number("cost", design.cost());
                        json.count("transceivers", design.transceivers());
                        json.count("regenerators", design.regenerators());
                        json.number("watts", design.watts());
                    }));
            if (!outcome.whyNoDesign().isEmpty()) {
                json.text("whyNoDesign", outcome.whyNoDesign());
            }
            json.number("unservableShare", outcome.blocking().unservableShare());
            warnings(json, outcome.warnings());
        });
    }

    static void pumps(JsonPrinter json, Pumps pumps) {
        json.objects("pumps", pumps.given(), pump -> {
            json.number("frequencyThz", pump.frequencyThz());
            json.number("powerMw", pump.powerMw());
        });
    }
}
