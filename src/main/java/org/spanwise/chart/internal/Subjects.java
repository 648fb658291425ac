package org.spanwise.chart.internal;

import java.util.stream.Collectors;
import org.spanwise.model.AmplifierChoice;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Band;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.study.internal.live.CalibrationNote;

/** What a picture says under its title, so that it stands on its own in a slide. */
public final class Subjects {
    private Subjects() {}

    /** Such as "48 nodes, L+C+S, published assumptions". */
    public static String of(Scenario scenario) {
        return Numbers.count(scenario.topology().nodes().size(), "node") + ", " + of(scenario.settings())
                + CalibrationNote.caption(scenario, ", ");
    }

    /** With how the network is run, for a figure of its traffic. */
    public static String loaded(Scenario scenario) {
        return of(scenario) + scenario.operation().caption(", ");
    }

    /** Such as "L+C+S, field assumptions". */
    public static String of(Settings settings) {
        return settings.channels().label() + ", " + Assumptions.describe(settings) + ownNoiseFigures(settings);
    }

    /** Such as ", NF S 7 dB". No assumption set holds them, so its name does not tell that they were changed. */
    private static String ownNoiseFigures(Settings settings) {
        return settings.bands().stream()
                .filter(Band::on)
                .flatMap(band -> Band.DEFAULTS.stream()
                        .filter(usual ->
                                usual.name().equals(band.name()) && usual.noiseFigureDb() != band.noiseFigureDb())
                        .map(usual -> ", NF " + band.name() + " " + noiseFigure(settings, band, usual) + " dB"))
                .collect(Collectors.joining());
    }

    /** An amplifier type has its own curve, which the band's figure only shifts. */
    private static String noiseFigure(Settings settings, Band band, Band usual) {
        if (settings.equipment().amplifierOf(band.name()).equals(AmplifierChoice.CONSTANT)) {
            return Numbers.plain(band.noiseFigureDb());
        }
        double shiftDb = Numbers.rounded(band.noiseFigureDb() - usual.noiseFigureDb(), 3);
        return (shiftDb > 0 ? "+" : "") + Numbers.plain(shiftDb);
    }
}
