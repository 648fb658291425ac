package org.spanwise.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.AmplifierChoice;
import org.spanwise.model.AsBuilt;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Band;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Course;
import org.spanwise.model.Demand;
import org.spanwise.model.DemandTerms;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.Dispersion;
import org.spanwise.model.FiberType;
import org.spanwise.model.Link;
import org.spanwise.model.LitChannel;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.Operation;
import org.spanwise.model.OutsidePlant;
import org.spanwise.model.Protection;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.SpanEquipment;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.Equalizers;
import org.spanwise.model.internal.otdr.OtdrTrace;

/** A scenario's inputs in words. */
public final class Inputs {
    static final String ASSUMPTIONS = "Assumptions";
    static final String BANDS = "Bands";
    static final String FIBER = "Default fiber";
    static final String NLI = "NLI setting";

    static final String FORMULA = "NLI formula";
    static final String OPTIMIZED = "Power optimized for";

    private Inputs() {}

    static String amplifierOf(Band band) {
        return "Amplifier, " + band.name();
    }

    /** Each setting's name and value, in a fixed order. */
    public static Map<String, String> of(Settings settings) {
        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put(ASSUMPTIONS, Assumptions.describe(settings));
        inputs.put(
                BANDS,
                settings.channels().label() + ", "
                        + Numbers.count(settings.channels().size(), "channel"));
        for (Band band : settings.bands()) {
            inputs.put(
                    "Band " + band.name(),
                    Numbers.plain(band.lowerEdgeThz()) + " to " + Band.WIDTH.format(band.upperEdgeThz()));
            inputs.put("Noise figure, " + band.name(), Band.NOISE_FIGURE.format(band.noiseFigureDb()));
            inputs.put("Maximum gain, " + band.name(), Band.MAX_GAIN.format(band.maxGainDb()));
        }
        inputs.put(FIBER, settings.defaultFiber());
        inputs.put(NLI, settings.options().nli().label());
        inputs.put(FORMULA, settings.options().nliFormula().label());
        inputs.put("Carrier power", settings.options().carrierPower().label());
        inputs.put("Raman pumps (THz:mW)", settings.options().pumps().text());
        for (Setting setting : Setting.values()) {
            inputs.put(setting.quantity().label(), setting.format(settings.get(setting)));
        }
        settings.bands()
                .forEach(band -> inputs.put(
                        amplifierOf(band),
                        settings.equipment().amplifierOf(band.name()).name()));
        inputs.put("Equalizers", settings.options().equalizers().label());
        inputs.put(
                Equalizers.NOISE.label(),
                Equalizers.NOISE.format(settings.equipment().catalog().equalizerNoiseDb()));
        inputs.put(OPTIMIZED, settings.equipment().optimizeForLink() ? "the link" : "the span");
        inputs.put("Random losses", settings.options().randomLosses() ? "on" : "off");
        inputs.put("Shaping objective", settings.options().objective().label());
        inputs.put("Fill order", settings.options().fillOrder().label());
        Operation operation = settings.options().operation();
        inputs.put("Routes", operation.routes().label());
        inputs.put("Regenerators", operation.regenerate() ? "on" : "off");
        inputs.put("Traffic model", operation.traffic().label());
        if (operation.dynamic()) {
            inputs.put(
                    "Loads",
                    operation.loadsErlang().isEmpty() ? "around the target" : operation.loadsText() + " Erlang");
            inputs.put(Operation.MOST_REQUESTS.label(), "up to " + operation.mostRequests());
        }
        inputs.put(
                "Modulation levels",
                join(
                        settings.modulation(),
                        level -> Numbers.plain(level.rateGbps()) + " Gb/s at " + Numbers.plain(level.requiredGsnrDb())
                                + " dB"));
        return inputs;
    }

    static String describe(FiberType fiber) {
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
                + " nm, PMD " + Numbers.plain(fiber.pmdPsPerSqrtKm());
    }

    /** What a design starts from, by name. */
    static Map<String, String> of(DesignBrief brief, Topology topology) {
        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put("Amplifiers exist", brief.amplifiersExist() ? "yes" : "no");
        inputs.put("Years", brief.years() == 0 ? "as the demands say" : String.valueOf(brief.years()));
        inputs.put("Growth", DesignBrief.GROWTH.format(brief.growthPercent()));
        inputs.putAll(BillInputs.of(brief.bill()));
        brief.existing()
                .forEach(channel -> inputs.put(
                        "Existing channel " + channel.route().label(topology) + " at "
                                + LitChannel.CENTER.format(channel.centerThz()),
                        LitChannel.WIDTH.format(channel.widthGhz())));
        brief.locked().stream()
                .flatMap(carrier -> carrier.segments().stream())
                .forEach(leg -> inputs.put(
                        "Locked " + leg.route().label(topology) + " at " + LitChannel.CENTER.format(leg.centerThz()),
                        leg.mode()));
        brief.rules().forEach(rule -> inputs.put("Route " + rule.label(topology), "forced"));
        return inputs;
    }

    /** Its rate and terms, such as "400 Gb/s (1+1) from year 2". */
    public static String describe(Demand demand) {
        DemandTerms terms = demand.terms();
        Double limit = terms.maxLatencyMs();
        return Demand.RATE.format(demand.gbps())
                + (terms.protection() == Protection.NONE
                        ? ""
                        : " (" + terms.protection().label() + ")")
                + Optional.ofNullable(terms.availabilityPercent())
                        .map(percent -> " at " + Numbers.plain(percent) + "%")
                        .orElse("")
                + (limit == null ? "" : " within " + DemandTerms.LATENCY.format(limit))
                + (terms.year() == 0 ? "" : " from year " + terms.year())
                + Optional.ofNullable(terms.growthPercent())
                        .map(percent -> ", growing " + DemandTerms.GROWTH.format(percent))
                        .orElse("");
    }

    static String describe(Node node) {
        return (node.core() ? "core" : "transit")
                + (node.population() > 0 ? ", population " + Numbers.plain(node.population()) : "")
                + (node.regenerators() ? "" : ", no regenerators");
    }

    static String describe(Link link, Coordinates coordinates) {
        return Link.LENGTH.format(Numbers.rounded(link.lengthKm(), 3))
                + (link.spans().isEmpty() ? "" : ", spans " + join(link.spans(), Inputs::describe))
                + (link.fiber() == null ? "" : ", " + link.fiber())
                + link.noiseFiguresDb().entrySet().stream()
                        .map(entry -> ", NF " + entry.getKey() + " " + Band.NOISE_FIGURE.format(entry.getValue()))
                        .collect(Collectors.joining())
                + amplifier(", amplifiers ", link.equipment().ofSpans().amplifier())
                + pumps(", pumps ", link.equipment().ofSpans())
                + equalizer(", equalizers ", link.equipment().ofSpans())
                + amplifier(", booster ", link.equipment().booster())
                + (link.equipment().asBuilt().equals(AsBuilt.UNKNOWN) ? "" : ", with settings as built")
                + describe(link.plant(), coordinates)
                + (link.inService() ? "" : ", out of service");
    }

    private static String describe(OutsidePlant plant, Coordinates coordinates) {
        Double dbPerKm = plant.measuredDbPerKm();
        return (dbPerKm == null ? "" : ", measured " + OutsidePlant.MEASURED_LOSS.format(dbPerKm))
                + (plant.ducts().isEmpty() ? "" : ", ducts " + String.join("; ", plant.ducts()))
                + BillInputs.describe(plant.pair())
                + plant.cuts().describe()
                + (plant.sites().isEmpty()
                        ? ""
                        : ", sites "
                                + join(plant.sites(), site -> site.name() + " after span " + (site.afterSpan() + 1)))
                + (plant.route().isEmpty()
                        ? ""
                        : ", route of " + Numbers.count(plant.route().size(), "point") + " over "
                                + Numbers.fixed(new Course(coordinates, plant.route()).lengthKm(), 1) + " km");
    }

    private static String describe(Span span) {
        return Numbers.plain(Numbers.rounded(span.lengthKm(), 3))
                + (span.fiber() == null ? "" : " " + span.fiber())
                + loss(" in ", span.inputLossDb())
                + loss(" out ", span.outputLossDb())
                + loss(" measured ", span.measuredLossDb())
                + loss(" back ", span.measuredBackLossDb())
                + trace(" trace ", span.traces().there())
                + trace(" trace back ", span.traces().back())
                + amplifier(" amplifier ", span.equipment().amplifier())
                + pumps(" pumps ", span.equipment())
                + equalizer(" equalizer ", span.equipment());
    }

    private static String trace(String what, @Nullable OtdrTrace trace) {
        return trace == null
                ? ""
                : what + trace.name() + " (" + trace.caption() + ", "
                        + Numbers.count(trace.events().size(), "event") + ")";
    }

    private static String equalizer(String what, SpanEquipment own) {
        return own.equalizer() == null ? "" : what + (own.equalizer() ? "yes" : "no");
    }

    private static String pumps(String what, SpanEquipment own) {
        return own.pumpsText().isEmpty() ? "" : what + own.pumpsText();
    }

    private static String amplifier(String what, @Nullable AmplifierChoice choice) {
        return choice == null ? "" : what + choice.name();
    }

    private static String loss(String what, @Nullable Double db) {
        return db == null ? "" : what + Numbers.plain(db) + " dB";
    }

    private static <T> String join(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining("; "));
    }
}
