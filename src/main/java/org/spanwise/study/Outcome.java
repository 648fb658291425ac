package org.spanwise.study;

import java.util.List;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.traffic.Throughput;

/**
 * The key results of one scenario under one variant.
 *
 * @param worstGsnrDb the worst channel of any candidate path; NaN with no paths
 * @param amplifiers in the links in service: one for each span and booster, in each lit band and each direction
 */
public record Outcome(
        Scenario scenario,
        BlockingResult blocking,
        double meanGsnrDb,
        double worstGsnrDb,
        long amplifiers,
        List<Warning> warnings) {
    static List<Outcome> of(BlockingStudy study) {
        Scenario scenario = study.scenario();
        int boosters = scenario.settings().get(Setting.BOOSTER_GAIN_DB) > 0 ? 1 : 0;
        long amplifiers = 2L
                * scenario.settings().channels().blocks().size()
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
                            study.warnings());
                })
                .toList();
    }

    public Variant variant() {
        return blocking.variant();
    }

    public Throughput throughput() {
        return blocking.throughput();
    }
}
