package org.spanwise.ui.results.traffic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.report.questions.Answer;
import org.spanwise.study.BlockingResult;
import org.spanwise.study.BlockingStudy;
import org.spanwise.study.Comparison;
import org.spanwise.study.internal.Recommendation;
import org.spanwise.traffic.Throughput;

/**
 * What the planner's last change did to the throughput. Further steps of the same setting count as the same change.
 *
 * @param before null until there has been a change
 */
record LastChange(@Nullable Loaded before, @Nullable Loaded latest) {
    static final LastChange NONE = new LastChange(null, null);

    /** A scenario with the throughput of each strategy. */
    record Loaded(Scenario scenario, Map<Strategy, Throughput> throughputs) {
        static Loaded of(BlockingStudy study) {
            return new Loaded(
                    study.scenario(),
                    Recommendation.byStrategy(study).stream()
                            .collect(Collectors.toMap(
                                    result -> result.variant().strategy(), BlockingResult::throughput)));
        }

        List<String> differencesFrom(Loaded other) {
            return new Comparison(List.of(other.scenario, scenario), List.of(), List.of())
                    .changes(1).stream()
                            .filter(Comparison.Change::simulated)
                            .map(Comparison.Change::subject)
                            .toList();
        }
    }

    LastChange after(BlockingStudy study) {
        Loaded now = Loaded.of(study);
        if (latest == null) {
            return new LastChange(null, now);
        }
        List<String> step = now.differencesFrom(latest);
        boolean goesOn = step.isEmpty() || (before != null && step.equals(latest.differencesFrom(before)));
        return new LastChange(goesOn ? before : latest, now);
    }

    /** For the recommended strategy and then its rival. Empty where there is nothing to compare. */
    Optional<Answer.Tile> tile(Recommendation advice) {
        if (before == null || latest == null) {
            return Optional.empty();
        }
        Optional<Throughput> gain = gain(advice.strategy());
        List<String> changed = latest.differencesFrom(before);
        if (gain.isEmpty() || changed.isEmpty()) {
            return Optional.empty();
        }
        String unit = "Tb/s, " + advice.strategy().label();
        boolean clear = gain.get().beyondNoise();
        Strategy rival = advice.rival();
        Throughput other = rival == null ? null : gain(rival).orElse(null);
        if (rival != null && other != null) {
            unit = "Tb/s " + advice.strategy().label() + ", " + Numbers.signed(other.tbps(), 1) + " " + rival.label();
            clear |= other.beyondNoise();
        }
        String cause = clear ? "from " + (changed.size() == 1 ? changed.get(0) : "your changes") : "within the noise";
        return Optional.of(new Answer.Tile(Numbers.signed(gain.get().tbps(), 1), unit, cause, "sweep"));
    }

    private Optional<Throughput> gain(Strategy strategy) {
        Throughput old = before == null ? null : before.throughputs.get(strategy);
        Throughput now = latest == null ? null : latest.throughputs.get(strategy);
        return old == null || now == null ? Optional.empty() : Optional.of(now.minus(old));
    }
}
