package org.spanwise.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.DemandMaker;
import org.spanwise.io.ImportOptions;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.InputException;
import org.spanwise.model.Project;
import org.spanwise.model.Protection;
import org.spanwise.model.Scenario;
import org.spanwise.model.internal.failures.Availabilities;
import org.spanwise.model.internal.failures.Schemes;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to design. Each replaces what the project has. */
final class DesignOptions {
    @Mixin
    private DemandOptions demands = new DemandOptions();

    @Mixin
    private BillOptions bill = new BillOptions();

    @Option(
            names = "--total-tbps",
            paramLabel = "X",
            description = "Make the demands from the traffic weights, for this total.")
    private @Nullable String total;

    @Option(
            names = "--protected-percent",
            paramLabel = "X",
            description = "With --total-tbps, the share that gets 1+1 protection. Default: 0.")
    private @Nullable String protectedShare;

    @Option(
            names = "--protection",
            paramLabel = "SCHEME",
            description = "Give all demands this scheme: none, 1+R, 1+1 or 1+1+R.")
    private @Nullable String protection;

    @Option(
            names = "--availability",
            paramLabel = "PERCENT",
            description =
                    "Have all demands ask for this, such as 99.99. Each gets the cheapest scheme that reaches it.")
    private @Nullable String availability;

    @Option(names = "--amplifiers-exist", description = "Count no amplifiers or pump units in a design's cost.")
    private boolean amplifiersExist;

    @Option(
            names = "--years",
            paramLabel = "N",
            description = "How many years to design. Default: until the last demand has started.")
    private @Nullable String years;

    @Option(
            names = "--growth-percent",
            paramLabel = "X",
            description = "How much each demand grows in a year. Default: 0.")
    private @Nullable String growth;

    @Mixin
    private DesignRuleOptions rules = new DesignRuleOptions();

    Project applyTo(Project project, ImportOptions options, Terminal terminal) {
        return project.withScenarios(
                project.scenarios().stream()
                        .map(scenario -> applyTo(scenario, options, terminal))
                        .toList(),
                project.activeIndex());
    }

    Scenario applyTo(Scenario given, ImportOptions options, Terminal terminal) {
        if (total != null && demands.given()) {
            throw new InputException("Give either --demands or --total-tbps, not both.");
        }
        if (total == null && protectedShare != null) {
            throw new InputException(
                    "--protected-percent goes with --total-tbps. A demand list has a column headed protection.");
        }
        Scenario scenario = total == null
                ? demands.applyTo(given, options, true, terminal)
                : given.withDemands(DemandMaker.fromWeights(
                        given,
                        Flags.number("--total-tbps", DemandMaker.TOTAL, total),
                        protectedShare == null
                                ? 0
                                : Flags.number("--protected-percent", DemandMaker.PROTECTED, protectedShare)));
        scenario = rules.applyTo(withSchemes(scenario));
        scenario = bill.applyTo(scenario, terminal);
        DesignBrief brief = scenario.brief();

        scenario = scenario.withBrief(brief.withAmplifiersExist(amplifiersExist || brief.amplifiersExist())
                .withGrowth(
                        years == null ? brief.years() : (int) Flags.number("--years", DesignBrief.YEARS, years),
                        growth == null
                                ? brief.growthPercent()
                                : Flags.number("--growth-percent", DesignBrief.GROWTH, growth)));
        return rules.keeping(scenario, terminal);
    }

    /** With both options, the scheme is given and the availability is checked. */
    private Scenario withSchemes(Scenario scenario) {
        String named = protection;
        String asked = availability;
        if (named != null && protectedShare != null) {
            throw new InputException("Give either --protection or --protected-percent, not both.");
        }
        Protection scheme = named == null ? null : Flags.read("--protection", () -> Protection.parse(named));
        Scenario given = scheme == null ? scenario : Schemes.forAll(scenario, scheme);
        if (asked == null) {
            return given;
        }
        Double percent = Flags.read("--availability", () -> Optional.ofNullable(Availabilities.parsePercent(asked)))
                .orElse(null);
        if (scheme == Protection.NONE) {
            throw new InputException("--availability chooses a scheme, so it does not go with --protection none.");
        }
        return Schemes.asking(scheme == null ? Schemes.forAll(given, Protection.NONE) : given, percent);
    }
}
