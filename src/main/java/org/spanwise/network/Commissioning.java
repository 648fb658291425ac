package org.spanwise.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.Units;
import org.spanwise.network.AmplifierRow.Attenuators;
import org.spanwise.network.AmplifierRow.Role;
import org.spanwise.physics.SpanState;
import org.spanwise.power.SpanResult;

/**
 * Lists a link's amplifiers from booster to preamplifier.
 *
 * <p>A short span is padded before its amplifier, and the results count that. A band can still need less than the
 * minimum gain, as when Raman scattering has fed it. The excess is then taken off after the amplifier, where it costs
 * next to no noise, and before it only as far as the output limit demands.
 */
public final class Commissioning {
    private final Scenario scenario;
    private final Settings settings;
    private final Settings unpadded;

    public Commissioning(Scenario scenario) {
        this.scenario = scenario;
        settings = scenario.settings();
        unpadded = settings.with(Setting.MIN_GAIN_DB, 0);
    }

    /** From the link's first node and then back. */
    public List<AmplifierRow> bothWays(LinkPower power) {
        Link link = power.link();
        List<AmplifierRow> rows = new ArrayList<>(from(link.from(), power));
        if (!link.spans().isEmpty()) {
            rows.addAll(from(link.to(), power));
            return rows;
        }
        // Over equal spans the way back differs only in its names.
        List<AmplifierRow.Place> back = places(link.to(), power);
        int count = rows.size();
        for (int i = 0; i < count; i++) {
            rows.add(rows.get(i).at(back.get(i * back.size() / count)));
        }
        return rows;
    }

    /** In the order that the light meets them from this end node, and at each place by band. */
    public List<AmplifierRow> from(int node, LinkPower stored) {
        Link link = stored.link();
        LinkPower power = node == link.from() ? stored : stored.reversed();
        List<Span> spans = scenario.spans(link.startingAt(node));
        List<AmplifierRow.Place> places = places(node, power);
        List<AmplifierRow> rows =
                new ArrayList<>(boosters(places.get(0), power.spans().get(0).state()));
        List<AmplifierRow> here = List.of();
        for (int n = 0; n < spans.size(); n++) {
            SpanState span = power.spans().get(n).state();
            AmplifierRow.Place place = places.get(n + 1);
            // Automatic spans are equal, and so are their amplifiers.
            here = n > 0 && link.spans().isEmpty()
                    ? here.stream().map(row -> row.at(place)).toList()
                    : after(place, span, power.fedBy(n), paddingDb(link, spans.get(n), span));
            rows.addAll(here);
        }
        return rows;
    }

    /** The spans must be in the order that the light meets them from this node. */
    private List<AmplifierRow.Place> places(int node, LinkPower power) {
        Link link = power.link();
        List<SpanResult> spans = power.spans();
        int last = spans.size() - 1;
        String toward = scenario.topology().node(link.otherEnd(node)).name();
        List<AmplifierRow.Place> places = new ArrayList<>();
        places.add(new AmplifierRow.Place(
                settings.get(Setting.BOOSTER_GAIN_DB) > 0 ? Role.BOOSTER : Role.NO_BOOSTER,
                scenario.topology().node(node).name(),
                toward,
                Double.NaN,
                spans.get(0).cap()));
        for (int n = 0; n <= last; n++) {
            places.add(new AmplifierRow.Place(
                    n == last ? Role.PREAMPLIFIER : Role.IN_LINE,
                    n == last ? toward : link.plant().siteName(node == link.from() ? n : last - 1 - n),
                    toward,
                    spans.get(n).state().setup().lengthKm(),
                    spans.get(Math.min(n + 1, last)).cap()));
        }
        return places;
    }

    private double paddingDb(Link link, Span span, SpanState state) {
        return settings.get(Setting.MIN_GAIN_DB) == 0
                ? 0
                : state.setup().outputLossDb()
                        - new SpanSite(unpadded, span, link).setup().outputLossDb();
    }

    private List<AmplifierRow> boosters(AmplifierRow.Place place, SpanState first) {
        double gainDb = settings.get(Setting.BOOSTER_GAIN_DB);
        double[] feedW = first.feedW();
        return first.setup().channels().blocks().stream()
                .map(band -> {
                    double outputDbm = totalDbm(band, feedW);
                    double outputTiltDb = AmplifierSetting.tiltDb(band, feedW);
                    return gainDb > 0
                            ? attenuated(
                                    place,
                                    new AmplifierSetting(band.band(), outputDbm, gainDb, 0),
                                    outputDbm - gainDb,
                                    outputTiltDb,
                                    0)
                            : new AmplifierRow(
                                    place,
                                    new AmplifierSetting(band.band(), outputDbm, Double.NaN, Double.NaN),
                                    Double.NaN,
                                    outputTiltDb,
                                    new Attenuators(0, 0));
                })
                .toList();
    }

    private List<AmplifierRow> after(AmplifierRow.Place place, SpanState span, SpanState next, double paddingDb) {
        List<AmplifierSetting> needed = AmplifierSetting.between(span, next);
        List<ChannelPlan.Block> bands = span.setup().channels().blocks();
        double[] feedW = next.feedW();
        return IntStream.range(0, bands.size())
                .mapToObj(b -> attenuated(
                        place,
                        needed.get(b),
                        totalDbm(bands.get(b), span.receivedW()) - span.setup().outputLossDb(),
                        AmplifierSetting.tiltDb(bands.get(b), feedW),
                        paddingDb))
                .toList();
    }

    private AmplifierRow attenuated(
            AmplifierRow.Place place, AmplifierSetting needed, double inputDbm, double outputTiltDb, double paddingDb) {
        double gainDb = Math.max(needed.meanGainDb(), settings.get(Setting.MIN_GAIN_DB));
        double excessDb = gainDb - needed.meanGainDb();
        double afterDb = Math.min(excessDb, Math.max(0, settings.get(Setting.OUTPUT_LIMIT_DBM) - needed.outputDbm()));
        double beforeDb = excessDb - afterDb;
        return new AmplifierRow(
                place,
                new AmplifierSetting(needed.band(), needed.outputDbm() + afterDb, gainDb, needed.tiltDb()),
                inputDbm - beforeDb,
                outputTiltDb,
                new Attenuators(paddingDb + beforeDb, afterDb));
    }

    private static double totalDbm(ChannelPlan.Block band, double[] watts) {
        return Units.toDbm(Arrays.stream(watts, band.first(), band.end()).sum());
    }
}
