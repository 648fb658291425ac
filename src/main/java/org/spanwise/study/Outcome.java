package org.spanwise.study;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Link;
import org.spanwise.model.Pumps;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.network.SpanSite;
import org.spanwise.network.internal.line.RealLines;
import org.spanwise.traffic.Throughput;

/**
 * The key results of one scenario under one variant.
 *
 * @param worstGsnrDb the worst channel of any candidate path; NaN with no paths
 * @param amplifiers in the links in service: one for each span and booster, in each lit band and each direction
 * @param design of the scenario's demands under this strategy; null if it has none, or the design was refused
 * @param whyNoDesign the refusal, or empty
 * @param equalizers between the nodes, counted as the amplifiers are; 0 where these are ideal
 */
public record Outcome(
        Scenario scenario,
        BlockingResult blocking,
        double meanGsnrDb,
        double worstGsnrDb,
        long amplifiers,
        List<Warning> warnings,
        @Nullable DesignTotals design,
        String whyNoDesign,
        long equalizers) {

    /** With no equalizers. */
    public Outcome(
            Scenario scenario,
            BlockingResult blocking,
            double meanGsnrDb,
            double worstGsnrDb,
            long amplifiers,
            List<Warning> warnings,
            @Nullable DesignTotals design,
            String whyNoDesign) {
        this(scenario, blocking, meanGsnrDb, worstGsnrDb, amplifiers, warnings, design, whyNoDesign, 0);
    }

    /** With no design. */
    public Outcome(
            Scenario scenario,
            BlockingResult blocking,
            double meanGsnrDb,
            double worstGsnrDb,
            long amplifiers,
            List<Warning> warnings) {
        this(scenario, blocking, meanGsnrDb, worstGsnrDb, amplifiers, warnings, null, "");
    }

    Outcome with(@Nullable DesignTotals totals, String refusal) {
        return new Outcome(
                scenario, blocking, meanGsnrDb, worstGsnrDb, amplifiers, warnings, totals, refusal, equalizers);
    }

    static List<Outcome> of(BlockingStudy study, Function<Strategy, NetworkPower> power) {
        Scenario scenario = study.scenario();
        int boosters = scenario.settings().get(Setting.BOOSTER_GAIN_DB) > 0 ? 1 : 0;
        long perSite = 2L * scenario.settings().channels().blocks().size();
        boolean ideal = scenario.settings().options().equalizers().ideal();
        long amplifiers = perSite
                * scenario.topology().links().stream()
                        .filter(Link::inService)
                        .mapToLong(link -> (long) scenario.spans(link).size() + boosters)
                        .sum();
        return study.results().stream()
                .map(result -> {
                    NetworkQuality quality = study.quality(result);
                    return new Outcome(
                            scenario,
                            result,
                            quality.meanGsnrDb(),
                            quality.worstGsnrDb(),
                            amplifiers,
                            study.warnings(),
                            null,
                            "",
                            ideal
                                    ? 0
                                    : perSite
                                            * equalizerSites(
                                                    power.apply(result.variant().strategy())));
                })
                .toList();
    }

    private static long equalizerSites(NetworkPower power) {
        return power.links().stream()
                .filter(link -> link.link().inService())
                .mapToLong(link -> RealLines.equalizers(link).size())
                .sum();
    }

    public Variant variant() {
        return blocking.variant();
    }

    public Throughput throughput() {
        return blocking.throughput();
    }

    /** In the links in service: one for each direction of a span that has pumps, given or automatic. */
    public long pumpUnits() {
        return scenario.topology().links().stream()
                .filter(link -> link.inService()
                        && (scenario.settings().options().pumps().on()
                                || link.ownPumps().anyMatch(Pumps::on)))
                .flatMap(link -> Stream.concat(
                        SpanSite.along(scenario, link).stream(), SpanSite.along(scenario, link, true).stream()))
                .filter(site -> site.pumps().on())
                .count();
    }
}
