package org.spanwise.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.internal.tables.DesignWorkbook;
import org.spanwise.model.Catalog;
import org.spanwise.model.InputException;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.internal.bill.CostTerms;
import org.spanwise.model.internal.design.AcceptedDesign;
import org.spanwise.model.internal.design.AllowedModes;
import picocli.CommandLine.Option;

/** The options that hold a design to an earlier one, and to rules. Each replaces what the project has. */
final class DesignRuleOptions {
    @Option(
            names = "--keep",
            paramLabel = "WORKBOOK",
            description = "An earlier design's --out. Its carriers stay wherever they still close.")
    private @Nullable Path keep;

    @Option(names = "--allow-moves", description = "Let kept carriers move where that saves money or places more.")
    private boolean allowMoves;

    @Option(
            names = "--modes",
            paramLabel = "NAME",
            split = ",",
            description = "The only modes or transceivers to buy. Default: all.")
    private @Nullable List<String> modes;

    @Option(names = "--most-regenerators", paramLabel = "N", description = "On one carrier. Default: no limit.")
    private @Nullable String mostRegenerators;

    @Option(
            names = "--longest-detour",
            paramLabel = "X",
            description = "How many times as long as the shortest a route may be. Default: no limit.")
    private @Nullable String longestDetour;

    @Option(
            names = "--reserve-percent",
            paramLabel = "X",
            description = "The share of each band to leave free. Default: 0.")
    private @Nullable String reserve;

    @Option(
            names = "--confidence",
            paramLabel = "PERCENT",
            description = "The least chance of closing for each segment, such as 95. Default: none.")
    private @Nullable String confidence;

    Scenario applyTo(Scenario scenario) {
        Settings settings = scenario.settings();
        settings = with(settings, "--confidence", Setting.CONFIDENCE_PERCENT, confidence);
        settings = with(settings, "--most-regenerators", Setting.MOST_REGENERATORS, mostRegenerators);
        settings = with(settings, "--longest-detour", Setting.LONGEST_DETOUR, longestDetour);
        settings = with(settings, "--reserve-percent", Setting.RESERVE_PERCENT, reserve);
        return scenario.withSettings(settings).withBrief(scenario.brief().withModes(allowed(scenario)));
    }

    /** Comes after the bill's options, which decide whether the kept design's cost compares. */
    Scenario keeping(Scenario scenario, Terminal terminal) {
        return scenario.withBrief(scenario.brief().withAccepted(accepted(scenario, terminal)));
    }

    private static Settings with(Settings settings, String option, Setting setting, @Nullable String text) {
        return text == null ? settings : settings.with(setting, Flags.read(option, () -> setting.parse(text)));
    }

    private AcceptedDesign accepted(Scenario scenario, Terminal terminal) {
        AcceptedDesign accepted = scenario.brief().accepted();
        if (keep != null) {
            DesignWorkbook read = DesignWorkbook.read(keep, scenario.topology());
            read.warnings().forEach(terminal::warn);
            accepted = read.design();
            if (!read.costTerms().equals(CostTerms.of(scenario.brief()))) {
                accepted = accepted.withoutCost();
                terminal.warn(
                        read.costTerms().isEmpty()
                                ? "The kept workbook does not say what its cost counts, so the totals are not compared."
                                : "The kept design was priced on other terms, so the totals are not compared. Its workbook says: "
                                        + read.costTerms());
            }
        }
        if (allowMoves && !accepted.exists()) {
            throw new InputException("--allow-moves goes with --keep, or with a project that has an accepted design.");
        }
        return allowMoves ? accepted.withMayMove(true) : accepted;
    }

    private AllowedModes allowed(Scenario scenario) {
        if (modes == null) {
            return scenario.brief().modes();
        }
        AllowedModes allowed =
                new AllowedModes(modes.stream().map(String::strip).toList());
        Catalog catalog = scenario.settings().equipment().catalog();
        if (!allowed.unknownTo(catalog).isEmpty()) {
            throw new InputException("--modes: The catalog has no " + String.join(" or ", allowed.unknownTo(catalog))
                    + ". Its modes are " + String.join(", ", AllowedModes.ALL.modeNames(catalog)) + ".");
        }
        return allowed;
    }
}
