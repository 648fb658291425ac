package org.spanwise.ui.results.power;

import java.util.List;
import java.util.Optional;
import org.spanwise.chart.LinkMetrics;
import org.spanwise.study.PowerStudy;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.state.LinkResults;
import org.spanwise.ui.state.MetricKind;
import org.spanwise.ui.state.Problem;
import org.spanwise.ui.state.Selection;

/** Hands what the power study found to the map and the Problems list.  */
final class MapResults {
    private static final String SOURCE = "power";

    private final LinkResults results;

    MapResults(LinkResults results) {
        this.results = results;
    }

    /** A study with its figures for the map, which take too long for the JavaFX thread in a large network. */
    record Mapped(PowerStudy study, LinkMetrics.Power metrics) {
        static Mapped of(PowerStudy study) {
            return new Mapped(study, LinkMetrics.of(study));
        }
    }

    void publish(Mapped mapped) {
        LinkMetrics.Power metrics = mapped.metrics();
        results.publish(MetricKind.WORST_GSNR, metrics.worstGsnr());
        results.publish(MetricKind.LAUNCH_POWER, metrics.launchPower());
        metrics.frpGain()
                .ifPresentOrElse(
                        gain -> results.publish(MetricKind.FRP_GAIN, gain),
                        () -> results.withdraw(MetricKind.FRP_GAIN));
        results.publishProblems(
                SOURCE,
                mapped.study().warnings().stream()
                        .map(warning -> Problem.warning(
                                warning.message(),
                                Optional.ofNullable(warning.linkId())
                                        .map(Selection::ofLink)
                                        .orElse(Selection.NONE)))
                        .toList());
    }

    void fail(Throwable failure) {
        withdraw();
        results.publishProblems(SOURCE, List.of(Problem.error(Dialogs.explain(failure), Selection.NONE)));
    }

    void withdraw() {
        List.of(MetricKind.WORST_GSNR, MetricKind.LAUNCH_POWER, MetricKind.FRP_GAIN)
                .forEach(results::withdraw);
        results.publishProblems(SOURCE, List.of());
    }
}
