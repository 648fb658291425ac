package org.spanwise.design.internal.reach;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spanwise.Networks;
import org.spanwise.design.Designs;
import org.spanwise.design.internal.routing.RiskGraph;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.model.internal.design.AllowedModes;
import org.spanwise.study.Studies;
import org.spanwise.work.Job;

/** The search for a slot passes over channels and remembers verdicts. Here every slot is computed in full. */
class SlotSearchTest {
    private static final Scenario CHAIN =
            Designs.underField(Networks.scenario("AB 45", "BC 240", "CD 95", "DE 410", "EF 70", "FG 160", "GH 620"));
    private static final RiskGraph GRAPH = new RiskGraph(CHAIN.topology());
    private static final Studies STUDIES = new Studies();

    private static ReachModel model(Strategy strategy, double confidencePercent) {
        return new ReachModel(
                CHAIN.settings().with(Setting.CONFIDENCE_PERCENT, confidencePercent),
                AllowedModes.ALL,
                GRAPH,
                STUDIES.design(Designs.withDemands(CHAIN, "AB 100"), List.of(strategy), Job.unwatched())
                        .best()
                        .powers());
    }

    private static CandidateRoute route(ReachModel model, int from, int to) {
        return model.candidate(GRAPH.shortest(from, to, new BitSet(), GRAPH::km).orElseThrow(), false);
    }

    @ParameterizedTest
    @EnumSource(names = {"FLP", "FRP"})
    void findsTheFirstSlotThatHasTheMargin(Strategy strategy) {
        ReachModel model = model(strategy, Setting.NONE);
        CandidateRoute route = route(model, 0, 7);
        SplittableRandom random = new SplittableRandom(1);
        int inside = 0;
        for (int n = 0; n < 400; n++) {
            SegmentPlan plan = anySegment(model, random);
            Margins.Stretch stretch = route.stretch(plan);
            FlexGrid.BandCells band = model.grid().bands().get(plan.band());
            BitSet taken = new BitSet();
            random.ints(6, band.first(), band.end()).forEach(cell -> taken.set(cell, cell + 12));
            // Some channel's own margin, so that the bar cuts through the band.
            double leastDb = n % 2 == 0
                    ? 0
                    : Math.max(
                            0,
                            stretch.marginDb(
                                            plan.mode(),
                                            random.nextInt(
                                                    band.block().first(),
                                                    band.block().end()))
                                    - 1e-6);
            int[] fitting = starts(band, plan.mode())
                    .filter(start ->
                            taken.get(start, start + plan.mode().cells()).isEmpty()
                                    && marginDb(stretch, plan, start) >= leastDb)
                    .toArray();

            assertThat(stretch.firstFit(plan.mode(), plan.band(), taken, true, leastDb))
                    .isEqualTo(fitting.length == 0 ? -1 : fitting[0]);
            assertThat(stretch.firstFit(plan.mode(), plan.band(), taken, false, leastDb))
                    .isEqualTo(fitting.length == 0 ? -1 : fitting[fitting.length - 1]);
            inside += fitting.length > 0 && fitting[fitting.length - 1] - fitting[0] < band.end() - band.first() - 100
                    ? 1
                    : 0;
        }
        assertThat(inside).isGreaterThan(10);
    }

    @Test
    void atAConfidenceItPassesOverNoSlotThatClearlyHasIt() {
        ReachModel model = model(Strategy.FLP, 95);
        CandidateRoute route = route(model, 0, 7);
        SplittableRandom random = new SplittableRandom(2);
        int found = 0;
        for (int n = 0; n < 100; n++) {
            SegmentPlan plan = anySegment(model, random);
            Margins.Stretch stretch = route.stretch(plan);
            IntToDoubleFunction spareDb = start -> marginDb(stretch, plan, start)
                    - 1.644853
                            * stretch.sigmaDb(
                                    plan.mode(),
                                    plan.band(),
                                    start,
                                    stretch.worstChannel(plan.mode(), plan.band(), start));
            int first = stretch.firstFit(plan.mode(), plan.band(), new BitSet(), true, 0);

            assertThat(starts(model.grid().bands().get(plan.band()), plan.mode())
                            .filter(start -> first < 0 || start < first))
                    .allMatch(start -> spareDb.applyAsDouble(start) < 0.02);
            if (first >= 0) {
                assertThat(spareDb.applyAsDouble(first)).isNotNegative();
                found++;
            }
        }
        assertThat(found).isBetween(10, 90);
    }

    @Test
    void aRoutesReachDoesNotDependOnTheRoutesBeforeIt() {
        ReachModel fresh = model(Strategy.FLP, Setting.NONE);
        ReachModel used = model(Strategy.FLP, Setting.NONE);
        List.of(route(used, 7, 0), route(used, 2, 6), route(used, 0, 4))
                .forEach(other -> assertThat(other.closes(0)).isTrue());

        assertThat(route(used, 0, 7).reach())
                .usingRecursiveComparison()
                .isEqualTo(route(fresh, 0, 7).reach());
    }

    private static SegmentPlan anySegment(ReachModel model, SplittableRandom random) {
        int first = random.nextInt(7);
        return new SegmentPlan(
                first,
                random.nextInt(first + 1, 8),
                model.modes().get(random.nextInt(model.modes().size())),
                random.nextInt(model.bandCount()));
    }

    private static IntStream starts(FlexGrid.BandCells band, Mode mode) {
        return IntStream.rangeClosed(
                Math.max(band.first(), mode.lowest()), Math.min(band.end() - mode.cells(), mode.highest()));
    }

    private static double marginDb(Margins.Stretch stretch, SegmentPlan plan, int start) {
        return stretch.marginDb(plan.mode(), stretch.worstChannel(plan.mode(), plan.band(), start));
    }
}
