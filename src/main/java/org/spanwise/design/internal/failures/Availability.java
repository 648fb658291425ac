package org.spanwise.design.internal.failures;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.model.Scenario;
import org.spanwise.work.Job;

/**
 * Each service's availability: the share of the time that it has its whole rate. It is exact without restoration. With it, it is
 * a lower bound, since only the states of one or two failures are played:
 *
 * <pre>A = A_fixed + P(nothing is down) · Σ over those states in which it is up only by restoration, of Π u / (1 − u)</pre>
 *
 * <p>where u is each failed element's share of the time. A restored service also needs all of its transceivers up.
 */
public final class Availability {
    /** In a larger network only so many elements are paired, the likeliest first. The rest are not restored under two failures. */
    private static final int MOST_PAIRED = 1000;

    private final Design design;
    private final FailurePlan plan;
    private final FailureModel model;

    /** Those whose failure touches the design, the likeliest first. */
    private final List<Integer> busy;

    /** Summed over the others. */
    private final double idleOdds;

    private Availability(FailurePlan plan, Design design) {
        this.design = design;
        this.plan = plan;
        model = plan.model();
        Map<Boolean, List<Integer>> elements = IntStream.range(
                        0, model.elements().size())
                .boxed()
                .filter(element -> odds(element) > 0)
                .sorted(Comparator.comparingDouble(element -> -odds(element)))
                .collect(Collectors.partitioningBy(plan::matters));
        busy = elements.getOrDefault(true, List.of());
        idleOdds = elements.getOrDefault(false, List.of()).stream()
                .mapToDouble(this::odds)
                .sum();
    }

    /** By service. One that does not have its whole rate even with nothing down has 0. */
    public static double[] of(Scenario scenario, Design design, Job job) {
        FailurePlan plan = design.restores() ? new FailurePlan(scenario, design) : null;
        FailureModel model = plan == null ? new FailureModel(scenario, design.lit()) : plan.model();
        double[] restored = plan != null
                ? new Availability(plan, design).byRestoration(job)
                : new double[design.services().size()];
        return IntStream.range(0, restored.length)
                .mapToDouble(n -> {
                    DesignedService service = design.services().get(n);
                    return service.isWhole() ? Math.min(1, FixedAvailability.of(service, model) + restored[n]) : 0;
                })
                .toArray();
    }

    private double odds(int element) {
        return model.elements().get(element).odds();
    }

    private double[] byRestoration(Job job) {
        double nothingDown = model.elements().stream()
                .mapToDouble(element -> 1 - element.down())
                .reduce(1, (one, other) -> one * other);
        double[] sums = new double[design.services().size()];
        for (double[] part : job.map(
                "Playing failures", IntStream.range(0, busy.size()).boxed().toList(), this::statesFrom)) {
            Arrays.setAll(sums, n -> sums[n] + nothingDown * part[n]);
        }
        return sums;
    }

    /** Of one element alone, with any that does not matter, and with each that comes after it. */
    private double[] statesFrom(int place) {
        double[] sums = new double[design.services().size()];
        Playback playback = plan.playback();
        int one = busy.get(place);
        count(playback.play(one, one), odds(one) * (1 + idleOdds), sums);
        for (int next = place + 1; next < Math.min(busy.size(), MOST_PAIRED); next++) {
            int other = busy.get(next);
            count(playback.play(one, other), odds(one) * odds(other), sums);
        }
        return sums;
    }

    private void count(List<Playback.Hit> hits, double odds, double[] sums) {
        boolean transceiversFail = model.transceiversUp(1) < 1;
        for (Playback.Hit hit : hits) {
            if (hit.isRestored()) {
                sums[hit.service()] += transceiversFail ? odds * model.transceiversUp(transceivers(hit)) : odds;
            }
        }
    }

    private int transceivers(Playback.Hit hit) {
        DesignedService service = design.services().get(hit.service());
        return 2 * (service.carriers().size() + service.regenerators()) + hit.poolTransceivers();
    }
}
