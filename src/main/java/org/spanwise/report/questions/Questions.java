package org.spanwise.report.questions;

import java.util.List;

/** Every study, in the order of the window's tabs and the report's sections. */
public final class Questions {
    public static final List<Question<?>> ALL = List.of(
            new SummaryQuestion(),
            new SpanQuestion(),
            new LengthsQuestion(),
            new AmplifiersQuestion(),
            new LevelsQuestion(),
            new AllPairsQuestion(),
            new TwoNodesQuestion(),
            new BlockingQuestion(),
            new DesignQuestion(),
            new ScenariosQuestion(),
            new SweepQuestion(),
            new CutsQuestion(),
            new DemandsQuestion(),
            new AdviceQuestion());

    private Questions() {}
}
