package org.spanwise.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Band;
import org.spanwise.model.Demand;
import org.spanwise.model.Dispersion;
import org.spanwise.model.FiberType;
import org.spanwise.model.Link;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.Topology;
import org.spanwise.network.Pair;

/** A scenario's inputs in words, to list them or to show how scenarios differ. */
public final class Inputs {
    private static final String ABSENT = "–";

    private Inputs() {}

    /** Each setting's name and value, in a fixed order. */
    public static Map<String, String> of(Settings settings) {
        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put("Assumptions", Assumptions.describe(settings));
        inputs.put(
                "Bands",
                settings.channels().label() + ", "
                        + Numbers.count(settings.channels().size(), "channel"));
        for (Band band : settings.bands()) {
            inputs.put(
                    "Band " + band.name(),
                    Numbers.plain(band.lowerEdgeThz()) + " to " + Band.WIDTH.format(band.upperEdgeThz()));
            inputs.put("Noise figure, " + band.name(), Band.NOISE_FIGURE.format(band.noiseFigureDb()));
            inputs.put("Maximum gain, " + band.name(), Band.MAX_GAIN.format(band.maxGainDb()));
        }
        inputs.put("Default fiber", settings.defaultFiber());
        inputs.put("NLI setting", settings.options().nli().label());
        for (Setting setting : Setting.values()) {
            inputs.put(setting.quantity().label(), setting.format(settings.get(setting)));
        }
        inputs.put("Random losses", settings.options().randomLosses() ? "on" : "off");
        inputs.put("Shaping objective", settings.options().objective().label());
        inputs.put("Fill order", settings.options().fillOrder().label());
        inputs.put(
                "Modulation levels",
                join(
                        settings.modulation(),
                        level -> Numbers.plain(level.rateGbps()) + " Gb/s at " + Numbers.plain(level.requiredGsnrDb())
                                + " dB"));
        return inputs;
    }

    static List<Comparison.Difference> differences(List<Scenario> scenarios) {
        List<Map<String, String>> all =
                scenarios.stream().map(Inputs::everything).toList();
        return all.stream()
                .flatMap(inputs -> inputs.keySet().stream())
                .distinct()
                .map(input -> new Comparison.Difference(
                        input,
                        all.stream()
                                .map(inputs -> inputs.getOrDefault(input, ABSENT))
                                .toList()))
                .filter(difference -> difference.values().stream().distinct().count() > 1)
                .toList();
    }

    private static Map<String, String> everything(Scenario scenario) {
        Map<String, String> inputs = of(scenario.settings());
        Topology topology = scenario.topology();
        scenario.settings().fiberTypes().forEach(fiber -> inputs.put("Fiber " + fiber.name(), describe(fiber)));
        topology.nodes()
                .forEach(node -> inputs.put(
                        "Node " + node.name(),
                        (node.core() ? "core" : "transit")
                                + (node.population() > 0 ? ", population " + Numbers.plain(node.population()) : "")));
        topology.links()
                .forEach(link -> inputs.merge("Link " + topology.label(link), describe(link), (a, b) -> a + " | " + b));
        addTraffic(inputs, "Traffic ", scenario.trafficMatrix(), topology);
        addTraffic(inputs, "Demand ", scenario.demands(), topology);
        return inputs;
    }

    private static void addTraffic(Map<String, String> inputs, String prefix, List<Demand> demands, Topology topology) {
        demands.forEach(demand -> inputs.merge(
                prefix + Pair.of(demand).label(topology), Demand.RATE.format(demand.gbps()), (a, b) -> a + " + " + b));
    }

    private static String describe(FiberType fiber) {
        String loss = fiber.loss().rows().isEmpty()
                ? "reference loss"
                : join(
                        fiber.loss().rows(),
                        row -> Numbers.plain(row.dbPerKm()) + " dB/km at " + Numbers.plain(row.wavelengthNm()) + " nm");
        Dispersion dispersion = fiber.dispersion();
        return loss + ", D " + Numbers.fixed(dispersion.psPerNmKm(), 2) + ", slope "
                + Numbers.fixed(dispersion.slopePsPerNm2Km(), 4)
                + ", β4 " + Numbers.plain(dispersion.beta4Ps4PerKm()) + ", " + Numbers.fixed(fiber.areaUm2(), 1)
                + " µm², n2 " + Numbers.plain(fiber.n2E20M2PerW())
                + ", Raman scale " + Numbers.plain(fiber.ramanScale()) + ", cutoff " + Numbers.plain(fiber.cutoffNm())
                + " nm";
    }

    private static String describe(Link link) {
        return Link.LENGTH.format(link.lengthKm())
                + (link.spans().isEmpty() ? "" : ", spans " + join(link.spans(), Inputs::describe))
                + (link.fiber() == null ? "" : ", " + link.fiber())
                + link.noiseFiguresDb().entrySet().stream()
                        .map(entry -> ", NF " + entry.getKey() + " " + Band.NOISE_FIGURE.format(entry.getValue()))
                        .collect(Collectors.joining())
                + (link.inService() ? "" : ", out of service");
    }

    private static String describe(Span span) {
        return Numbers.fixed(span.lengthKm(), 1)
                + (span.fiber() == null ? "" : " " + span.fiber())
                + loss(" in ", span.inputLossDb())
                + loss(" out ", span.outputLossDb())
                + loss(" measured ", span.measuredLossDb());
    }

    private static String loss(String what, @Nullable Double db) {
        return db == null ? "" : what + Numbers.plain(db) + " dB";
    }

    private static <T> String join(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining("; "));
    }
}
