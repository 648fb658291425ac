package org.spanwise.report.questions.internal.upgrade;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.model.Band;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.model.TransceiverMode;
import org.spanwise.model.internal.BandNames;
import org.spanwise.report.questions.internal.Selector;

/** What the planner may choose for the study, in the order in which the choices depend on each other. */
enum UpgradeOption {
    LIVE("--bands", "--live", "BANDS", "Live bands", "The bands that are in service when another is lit, such as C."),
    LIGHT(
            "--light",
            "--light",
            "BANDS",
            "Light",
            "The bands to light beside the live ones, such as L. By default it is the next nearest to 1550 nm."),
    BEFORE(
            "--before",
            "--upgrade-before",
            "STRATEGY",
            "Set today by",
            "How the live bands are set today, such as as-built. By default it is what the network runs under, if it has readings or amplifiers as built, and else the strategy that retunes them."),
    RATE(
            "--rate",
            "--upgrade-rate",
            "GBPS",
            "Rate in Gb/s",
            "What the existing channels carry, and the rate to check on each path. By default a channel has its listed mode, or else the fastest that fits its slot and closes."),
    FROM(
            "--from",
            "--upgrade-from",
            "NODE",
            "From",
            "One node of a pair to study, in place of all pairs of core nodes."),
    TO("--to", "--upgrade-to", "NODE", "To", "The pair's other node."),
    PATH(
            "--path",
            "--upgrade-path",
            "N",
            "Path",
            "The pair's path that the finding is about, from 1. By default it is the one that loses most.");

    final String option;
    final String reportOption;
    private final String valueLabel;
    private final String label;
    private final String help;

    UpgradeOption(String option, String reportOption, String valueLabel, String label, String help) {
        this.option = option;
        this.reportOption = reportOption;
        this.valueLabel = valueLabel;
        this.label = label;
        this.help = help;
    }

    Selector.Names names() {
        return new Selector.Names(option, reportOption, valueLabel, label, help, this == LIVE || this == LIGHT);
    }

    /** Its list in the window, once the study has the earlier choices. */
    Selector.Offer offer(UpgradeStudy study, Scenario scenario) {
        Settings settings = scenario.settings();
        List<String> bands = settings.bands().stream().map(Band::name).toList();
        String from = study.text(FROM);
        return switch (this) {
            case LIVE ->
                bands(
                        BandChoice.sets(bands).filter(set -> set.size() < bands.size()),
                        BandChoice.usualLive(scenario, List.of()));
            case LIGHT -> {
                List<String> live = BandNames.parse(settings, study.text(LIVE));
                yield bands(
                        BandChoice.sets(bands.stream()
                                .filter(name -> !live.contains(name))
                                .toList()),
                        BandChoice.next(settings, live));
            }
            case BEFORE ->
                orBlank(
                        UpgradeStudy.running(scenario)
                                .map(today -> "As it runs: " + today.label())
                                .orElse("The same strategy"),
                        Arrays.stream(Strategy.values())
                                .filter(strategy -> strategy != Strategy.AS_BUILT || scenario.hasAsBuilt())
                                .map(Strategy::label));
            case RATE ->
                orBlank(
                        "The fastest that closes",
                        settings.equipment().catalog().transceivers().stream()
                                .flatMap(each -> each.modes().stream())
                                .map(TransceiverMode::gbps)
                                .sorted()
                                .map(Numbers::plain));
            case FROM -> orBlank("All core nodes", nodes(scenario));
            case TO -> {
                List<String> others = from.isEmpty()
                        ? List.of()
                        : nodes(scenario).filter(name -> !name.equals(from)).toList();
                yield others.isEmpty()
                        ? orBlank("All core nodes", Stream.empty())
                        : new Selector.Offer(others, others.get(0), "");
            }
            case PATH ->
                orBlank(
                        "That loses most",
                        IntStream.rangeClosed(1, from.isEmpty() ? 0 : (int) settings.get(Setting.PATHS_PER_PAIR))
                                .mapToObj(String::valueOf));
        };
    }

    private static Stream<String> nodes(Scenario scenario) {
        return scenario.topology().nodes().stream().map(Node::name).sorted();
    }

    private static Selector.Offer bands(Stream<List<String>> sets, List<String> usual) {
        return new Selector.Offer(
                Stream.concat(sets, Stream.of(usual))
                        .map(set -> String.join("+", set))
                        .distinct()
                        .toList(),
                String.join("+", usual),
                "None");
    }

    private static Selector.Offer orBlank(String blank, Stream<String> options) {
        return new Selector.Offer(
                Stream.concat(Stream.of(""), options).distinct().toList(), "", blank);
    }
}
