package org.spanwise.report.questions.internal.failures;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Segment;
import org.spanwise.design.internal.failures.FailurePlan;
import org.spanwise.design.internal.failures.Outage;
import org.spanwise.model.Scenario;
import org.spanwise.model.internal.ItuGrid;
import org.spanwise.study.internal.design.Downtime;

/**
 * What is kept of a design, to set it beside others.
 *
 * @param spectrumThz summed over the links: what its carriers take
 * @param reservedThz likewise, what only its detours do. Detours that no one cut needs together share it
 * @param underserved as {@link Design#underserved}
 */
public record SchemeTotals(
        double cost,
        double transceiverCost,
        double placedGbps,
        double spectrumThz,
        double reservedThz,
        double meanMinutes,
        double mostMinutes,
        double worstCutGbps,
        long underserved) {
    static SchemeTotals of(Scenario scenario, Design design) {
        Downtime downtime = Downtime.of(design);
        double spectrumThz = unionThz(design.segments());
        return new SchemeTotals(
                design.cost(),
                design.transceiverCost(),
                design.placedGbps(),
                spectrumThz,
                unionThz(Stream.concat(design.segments(), design.detourSegments())) - spectrumThz,
                downtime.meanMinutes(),
                downtime.worst().map(DesignedService::downMinutesPerYear).orElse(Double.NaN),
                Outage.singles(new FailurePlan(scenario, design)).stream()
                        .mapToDouble(Outage::lostGbps)
                        .max()
                        .orElse(0),
                design.underserved());
    }

    private static double unionThz(Stream<Segment> segments) {
        Map<Integer, BitSet> cells = new HashMap<>();
        segments.forEach(segment -> {
            int width = (int) Math.round(segment.mode().slotGhz() / ItuGrid.CENTER_STEP_GHZ);
            int first = (int) Math.round(segment.centerThz() * 1000 / ItuGrid.CENTER_STEP_GHZ) - width / 2;
            segment.route()
                    .links()
                    .forEach(link ->
                            cells.computeIfAbsent(link, id -> new BitSet()).set(first, first + width));
        });
        return cells.values().stream().mapToInt(BitSet::cardinality).sum() * ItuGrid.CENTER_STEP_GHZ / 1000;
    }
}
