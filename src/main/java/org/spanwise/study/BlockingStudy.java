package org.spanwise.study;

import java.util.List;
import org.spanwise.model.Scenario;

/** Simulations of one scenario on the same requests, in the order of {@link Variants#all}. */
public record BlockingStudy(LightpathStudy lightpaths, List<BlockingResult> results, List<Warning> warnings) {
    public Scenario scenario() {
        return lightpaths.scenario();
    }
}
