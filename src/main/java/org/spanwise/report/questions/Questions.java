package org.spanwise.report.questions;

import java.util.List;
import org.spanwise.report.questions.internal.changes.ChangesStudy;
import org.spanwise.report.questions.internal.confidence.ConfidenceStudy;
import org.spanwise.report.questions.internal.cuts.CutsStudy;
import org.spanwise.report.questions.internal.failures.FailuresStudy;
import org.spanwise.report.questions.internal.failures.ProtectionStudy;
import org.spanwise.report.questions.internal.live.LiveStudy;
import org.spanwise.report.questions.internal.power.NetworkPowerStudy;
import org.spanwise.report.questions.internal.upgrade.UpgradeStudy;

/** Every study, in the order of the window's pages and the report's sections. */
public final class Questions {
    public static final List<Question<?>> ALL = List.of(
            new SummaryQuestion(),
            new LevelsQuestion(),
            new SpanQuestion(),
            new LengthsQuestion(),
            new AmplifiersQuestion(),
            new UpgradeStudy(),
            new BlockingQuestion(),
            new AllPairsQuestion(),
            new TwoNodesQuestion(),
            new CutsStudy(),
            new AdviceQuestion(),
            new NetworkPowerStudy(),
            new DesignQuestion(),
            new FailuresStudy(),
            new ProtectionStudy(),
            new ChangesStudy(),
            new ConfidenceStudy(),
            new DemandsQuestion(),
            new LiveStudy(),
            new ScenariosQuestion(),
            new SweepQuestion());

    private Questions() {}
}
