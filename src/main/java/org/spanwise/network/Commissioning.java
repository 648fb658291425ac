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

    /** In the order that the light meets them from this end node, and at each place by band. */
    public List<AmplifierRow> from(int node, LinkPower stored) {
        Link link = stored.link();
        boolean forward = node == link.from();
        LinkPower power = forward ? stored : stored.reversed();
        List<Span> spans = scenario.spans(link);
        int last = spans.size() - 1;
        String toward = scenario.topology().node(link.otherEnd(node)).name();
        List<AmplifierRow> rows = new ArrayList<>(boosters(
                scenario.topology().node(node).name(), toward, power.spans().get(0)));
        List<AmplifierRow> here = List.of();
        for (int n = 0; n <= last; n++) {
            SpanState span = power.spans().get(n).state();
            AmplifierRow.Place place = new AmplifierRow.Place(
                    n == last ? Role.PREAMPLIFIER : Role.IN_LINE,
                    n == last ? toward : link.plant().siteName(forward ? n : last - 1 - n),
                    toward,
                    span.setup().lengthKm(),
                    power.spans().get(Math.min(n + 1, last)).cap());
            // Automatic spans are equal, and so are their amplifiers.
            here = n > 0 && link.spans().isEmpty()
                    ? here.stream().map(row -> row.at(place)).toList()
                    : after(place, span, power.fedBy(n), paddingDb(link, spans.get(forward ? n : last - n), span));
            rows.addAll(here);
        }
        return rows;
    }

    private double paddingDb(Link link, Span span, SpanState state) {
        return settings.get(Setting.MIN_GAIN_DB) == 0
                ? 0
                : state.setup().outputLossDb()
                        - new SpanSite(unpadded, span, link).setup().outputLossDb();
    }

    private List<AmplifierRow> boosters(String site, String toward, SpanResult first) {
        double gainDb = settings.get(Setting.BOOSTER_GAIN_DB);
        AmplifierRow.Place place = new AmplifierRow.Place(
                gainDb > 0 ? Role.BOOSTER : Role.NO_BOOSTER, site, toward, Double.NaN, first.cap());
        double[] feedW = first.state().feedW();
        return first.state().setup().channels().blocks().stream()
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
