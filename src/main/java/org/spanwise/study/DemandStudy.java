package org.spanwise.study;

import java.util.List;
import org.spanwise.model.Scenario;
import org.spanwise.traffic.Placement;

/** The planner's demand list placed on the empty network; the placements are in the list's order. */
public record DemandStudy(Scenario scenario, Variant variant, List<Placement> placements, List<Warning> warnings) {}
