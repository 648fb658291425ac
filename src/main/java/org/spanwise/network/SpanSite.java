package org.spanwise.network;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.FiberType;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.LossCurve;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.Strategy;
import org.spanwise.model.Units;
import org.spanwise.physics.SpanSetup;
import org.spanwise.power.PowerStrategy;

/**
 * A span with its surroundings, from which its physical setup follows.
 *
 * @param link null for a span on its own
 */
public record SpanSite(
        Settings settings, Span span, @Nullable Link link) {
    // The ranges from which the paper draws its losses.
    private static final double[] CONNECTOR_DB = {0.2, 0.5};
    private static final double[] SPLICE_DB = {0.01, 0.06};

    /** A span of the default fiber that is part of no link. */
    public static SpanSite free(Settings settings, double lengthKm) {
        return new SpanSite(settings, Span.of(lengthKm), null);
    }

    /** The link's spans, from its {@code from} node to its {@code to} node. */
    public static List<SpanSite> along(Scenario scenario, Link link) {
        return scenario.spans(link).stream()
                .map(span -> new SpanSite(scenario.settings(), span, link))
                .toList();
    }

    /** The same fiber and amplifiers over another length. A measured loss holds for its own length only. */
    public SpanSite withLengthKm(double lengthKm) {
        return lengthKm == span.lengthKm()
                ? this
                : new SpanSite(
                        settings,
                        new Span(lengthKm, span.fiber(), span.inputLossDb(), span.outputLossDb(), null),
                        link);
    }

    public SpanSite withSettings(Settings value) {
        return new SpanSite(value, span, link);
    }

    public SpanSetup setup() {
        FiberType fiber = settings.fiber(Objects.requireNonNullElse(
                span.fiber(), link != null && link.fiber() != null ? link.fiber() : settings.defaultFiber()));
        Joints joints = joints();
        double inputDb = Objects.requireNonNullElse(span.inputLossDb(), joints.connectorDb());
        double outputDb = Objects.requireNonNullElse(span.outputLossDb(), joints.connectorDb());
        double ownDb = fiber.loss().dbPerKm(Units.REFERENCE_NM) * span.lengthKm();
        Double measuredDb = span.measuredLossDb();
        Double perKm = link == null ? null : link.plant().measuredDbPerKm();
        double scale = measuredDb != null
                ? measuredFiberDb(measuredDb, inputDb + outputDb) / ownDb
                : perKm != null ? perKm / fiber.loss().dbPerKm(Units.REFERENCE_NM) : 1;
        double spliceDbPerKm =
                measuredDb == null && perKm == null ? joints.spliceDb() / settings.get(Setting.SPLICE_SPACING_KM) : 0;
        double totalDb = inputDb + ownDb * scale + spliceDbPerKm * span.lengthKm() + outputDb;
        double paddingDb = Math.max(0, settings.get(Setting.MIN_GAIN_DB) - totalDb);
        ChannelPlan channels = settings.channels();
        return new SpanSetup(
                channels,
                fiber,
                span.lengthKm(),
                scale,
                spliceDbPerKm,
                inputDb,
                outputDb + paddingDb,
                channels.blocks().stream()
                        .map(block -> noiseFigureDb(block.band()))
                        .toList(),
                settings.options().nli());
    }

    /** The span cut in the middle by an amplifier site. A measured loss is shared, and each half gains a connector. */
    public List<Span> halves() {
        double km = span.lengthKm() / 2;
        Span first = new Span(km, span.fiber(), span.inputLossDb(), null, null);
        Span second = new Span(km, span.fiber(), null, span.outputLossDb(), null);
        Double measuredDb = span.measuredLossDb();
        if (measuredDb == null) {
            return List.of(first, second);
        }
        double fiberDb = (measuredDb - endsDb(span)) / 2;
        return List.of(
                first.withMeasuredLossDb(fiberDb + endsDb(first)), second.withMeasuredLossDb(fiberDb + endsDb(second)));
    }

    private double endsDb(Span of) {
        double connectorDb = joints().connectorDb();
        return Objects.requireNonNullElse(of.inputLossDb(), connectorDb)
                + Objects.requireNonNullElse(of.outputLossDb(), connectorDb);
    }

    private record Joints(double connectorDb, double spliceDb) {}

    private Joints joints() {
        if (link == null || !settings.options().randomLosses()) {
            return new Joints(settings.get(Setting.CONNECTOR_LOSS_DB), settings.get(Setting.SPLICE_LOSS_DB));
        }
        SplittableRandom random = Seeds.stream(settings, Seeds.Use.LINK_LOSSES, link.id());
        return new Joints(
                random.nextDouble(CONNECTOR_DB[0], CONNECTOR_DB[1]), random.nextDouble(SPLICE_DB[0], SPLICE_DB[1]));
    }

    public PowerStrategy strategy(Strategy strategy) {
        double boosterShare = link == null
                ? 0
                : boosterExcessGain(settings)
                        / link.spansWithin(settings.get(Setting.MAX_SPAN_KM)).size();
        return PowerStrategy.of(strategy, settings, boosterShare);
    }

    /** The booster's G − 1. */
    static double boosterExcessGain(Settings settings) {
        return Units.fromDb(settings.get(Setting.BOOSTER_GAIN_DB)) - 1;
    }

    private double measuredFiberDb(double measuredDb, double endsDb) {
        double leastDb = endsDb + LossCurve.LOSS.min() * span.lengthKm();
        if (measuredDb < leastDb) {
            throw new InputException("Measured loss must be at least " + Numbers.fixed(leastDb, 2) + " dB for "
                    + Numbers.plain(Numbers.rounded(span.lengthKm(), 2)) + " km of fiber with "
                    + Numbers.fixed(endsDb, 2)
                    + " dB of input and output loss, not " + Numbers.plain(measuredDb) + ".");
        }
        return measuredDb - endsDb;
    }

    private double noiseFigureDb(String band) {
        Map<String, Double> overrides = link == null ? Map.of() : link.noiseFiguresDb();
        return overrides.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(band))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(settings.band(band).noiseFigureDb());
    }
}
