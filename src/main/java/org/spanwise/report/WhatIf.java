package org.spanwise.report;

import java.util.Optional;
import org.spanwise.study.AdviceStudy;
import org.spanwise.study.Comparison;
import org.spanwise.study.CutStudy;
import org.spanwise.study.DemandStudy;
import org.spanwise.study.Sweep;

/** The what-if studies that a report includes. */
public record WhatIf(
        Optional<Comparison> scenarios,
        Optional<Sweep> sweep,
        Optional<CutStudy> cuts,
        Optional<DemandStudy> demands,
        Optional<AdviceStudy> advice) {
    /** None beyond those that the project itself calls for: its scenarios, if it has several, and its demand list. */
    static final WhatIf NONE =
            new WhatIf(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
}
