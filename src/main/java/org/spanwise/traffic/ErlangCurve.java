package org.spanwise.traffic;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spanwise.model.InputException;
import org.spanwise.model.Numbers;
import org.spanwise.model.Operation;
import org.spanwise.work.Job;

/**
 * Blocking against load under dynamic traffic, for one use. Short pilots lay an even grid of round loads. The two neighbors
 * on either side of the target give the throughput, whichever loads the curve then shows.
 */
final class ErlangCurve {
    private static final int BISECTIONS = 5;
    /** The grid's step is about half the way from the target to this many times the target. */
    private static final double RISE = 3;
    /** The curve's loads, in steps from the last one under the target. */
    private static final List<Integer> STEPS = List.of(0, 1, -2, 3, 5, 8);

    private static final List<Double> ROUND_STEPS = List.of(5.0, 2.5, 2.0, 1.0);

    private final PathTable table;
    private final SteadyState steady;
    private final Operation operation;
    private final double target;
    private final Job job;
    private final NavigableMap<Double, SteadyState.Measured> measured = new TreeMap<>();

    /** Loads a step apart with blocking under and over the target; both are the least load if even that is over. */
    private record Bracket(double under, double over, double step) {}

    ErlangCurve(PathTable table, SteadyState steady, Operation operation, double target, Job job) {
        this.table = table;
        this.steady = steady;
        this.operation = operation;
        this.target = target;
        this.job = job;
    }

    /** With no more loads than the throughput needs. */
    Loading brief() {
        Bracket bracket = bracket();
        return loading(bracket, List.of(bracket.under, bracket.over));
    }

    /** Hands the curve so far to {@code growing} after each load. */
    Loading whole(String stage, Consumer<Loading> growing) {
        job.report(stage, 0, STEPS.size());
        Bracket bracket = bracket();
        return grow(stage, loads(bracket), done -> loading(bracket, done), growing);
    }

    /** For a network that is over the target at any load: its curve at the loads that suit {@code rest}, if there is one. */
    Loading withNoThroughput(Optional<ErlangCurve> rest, String stage, Consumer<Loading> growing) {
        job.report(stage, 0, STEPS.size());
        List<Double> loads = operation.loadsErlang().isEmpty()
                ? rest.map(other -> other.loads(other.bracket())).orElse(List.of(1.0))
                : operation.loadsErlang();
        return grow(stage, loads, done -> loading(new Bracket(loads.get(0), loads.get(0), 0), done), growing);
    }

    private Loading grow(
            String stage, List<Double> loads, Function<List<Double>, Loading> upTo, Consumer<Loading> growing) {
        for (int done = 1; done < loads.size(); done++) {
            growing.accept(upTo.apply(loads.subList(0, done)));
            job.report(stage, done, loads.size());
        }
        return upTo.apply(loads);
    }

    private List<Double> loads(Bracket bracket) {
        return operation.loadsErlang().isEmpty()
                ? STEPS.stream()
                        .map(steps -> steps == 1 ? bracket.over : tidy(bracket.under + steps * bracket.step))
                        .filter(load -> load >= Operation.LOAD.min() && load <= Operation.LOAD.max())
                        .distinct()
                        .toList()
                : operation.loadsErlang();
    }

    private SteadyState.Measured at(double erlang) {
        return measured.computeIfAbsent(erlang, load -> steady.measure(load, operation.mostRequests(), job));
    }

    private Bracket bracket() {
        double least = Operation.LOAD.min();
        double crossing = pilot(target, 1);
        double step = roundStep(Math.max(
                least,
                Math.min(crossing / 4, Math.max(crossing / 50, (pilot(RISE * target, crossing) - crossing) / 2))));
        double under = tidy(Math.max(1, Math.floor(crossing / step)) * step);
        double over = tidy(under + step);
        while (at(under).bbp() >= target) {
            if (under == least) {
                return new Bracket(least, least, step);
            }
            over = under;
            under = tidy(Math.max(least, Math.max(under / 2, under - step)));
        }
        while (at(over).bbp() < target) {
            under = over;
            over = checked(tidy(over + step));
        }
        return new Bracket(under, over, step);
    }

    /** About where blocking reaches this value: by doubling or halving from the start, then by bisection. */
    private double pilot(double bbp, double start) {
        DoublePredicate blocks = load -> steady.pilotBbp(load, bbp, job) >= bbp;
        double low = start;
        double high = start;
        if (blocks.test(start)) {
            do {
                high = low;
                low /= 2;
            } while (low > Operation.LOAD.min() && blocks.test(low));
        } else {
            do {
                low = high;
                high = checked(2 * high);
            } while (!blocks.test(high));
        }
        for (int n = 0; n < BISECTIONS; n++) {
            double middle = Math.sqrt(low * high);
            if (blocks.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Math.sqrt(low * high);
    }

    private static double checked(double erlang) {
        if (erlang > Operation.LOAD.max()) {
            throw new InputException("These requests are so small that the network takes about "
                    + Operation.LOAD.format(Operation.LOAD.max())
                    + " of them or more, which is too many to simulate. Raise the smallest request.");
        }
        return erlang;
    }

    /** The greatest of 1, 2, 2.5 or 5 times a power of ten that is within the limit. */
    private static double roundStep(double limit) {
        double power = Math.pow(10, Math.floor(Math.log10(limit)));
        return ROUND_STEPS.stream()
                .map(factor -> factor * power)
                .filter(step -> step <= limit)
                .findFirst()
                .orElse(power);
    }

    private static double tidy(double erlang) {
        return Numbers.rounded(erlang, 6);
    }

    private Loading loading(Bracket bracket, List<Double> loads) {
        SteadyState.Measured under = at(bracket.under);
        SteadyState.Measured over = at(bracket.over);
        Throughput throughput = under.bbp() < target && over.bbp() >= target
                ? between(under, over)
                : new Throughput(0, Collections.nCopies(Tally.BATCHES, 0.0));
        SteadyState.Measured nearest = 2 * throughput.tbps()
                        < under.point().carriedTbps() + over.point().carriedTbps()
                ? under
                : over;
        return new Loading(
                Tally.BATCHES,
                loads.stream().distinct().sorted().map(load -> at(load).point()).toList(),
                throughput,
                nearest.census().fill(),
                nearest.point(),
                table.regenerators(nearest.census().siteCards()));
    }

    /**
     * Interpolated in the logarithm of the blocking, or in the blocking itself if the lower load had none. A single run may
     * have no blocking at either load, so its own figure follows from the first-order effect of its deviations.
     */
    private Throughput between(SteadyState.Measured under, SteadyState.Measured over) {
        boolean logarithmic = under.bbp() > 0;
        DoubleUnaryOperator scale = bbp -> logarithmic ? Math.log(bbp) : bbp;
        double rise = scale.applyAsDouble(over.bbp()) - scale.applyAsDouble(under.bbp());
        double share = (scale.applyAsDouble(target) - scale.applyAsDouble(under.bbp())) / rise;
        double lowTbps = under.point().offeredTbps() * (1 - target);
        double spanTbps = over.point().offeredTbps() * (1 - target) - lowTbps;
        return new Throughput(
                lowTbps + share * spanTbps,
                IntStream.range(0, Tally.BATCHES)
                        .mapToObj(run -> {
                            double low = (under.runBbp()[run] - under.bbp()) / (logarithmic ? under.bbp() : 1);
                            double high = (over.runBbp()[run] - over.bbp()) / (logarithmic ? over.bbp() : 1);
                            return lowTbps + (share - ((1 - share) * low + share * high) / rise) * spanTbps;
                        })
                        .toList());
    }
}
