package org.spanwise.model;

import java.util.ArrayList;
import java.util.List;
import org.spanwise.model.internal.StudyChoices;

/**
 * What a planner saves: named scenarios, one of them active.
 *
 * @param notes free text, such as where the data came from
 */
public record Project(String name, String notes, List<Scenario> scenarios, int activeIndex, StudyChoices choices) {
    public Project {
        Checks.named(name, "project");
        scenarios = List.copyOf(scenarios);
        if (scenarios.isEmpty()) {
            throw new InputException("A project needs at least one scenario.");
        }
        Checks.distinct(scenarios, Scenario::name, "Two scenarios are named");
        if (activeIndex < 0 || activeIndex >= scenarios.size()) {
            throw new InputException("The active scenario must be one of the project's " + scenarios.size() + ".");
        }
    }

    /** With nothing chosen in its studies. */
    public Project(String name, String notes, List<Scenario> scenarios, int activeIndex) {
        this(name, notes, scenarios, activeIndex, StudyChoices.NONE);
    }

    /** A drawn or imported network, which starts under the field assumptions. */
    public static Project of(String name, Topology topology) {
        return new Project(name, "", List.of(Scenario.of(topology, Assumptions.FIELD.applyTo(Settings.PUBLISHED))), 0);
    }

    public Scenario active() {
        return scenarios.get(activeIndex);
    }

    public boolean hasAsBuilt() {
        return scenarios.stream().anyMatch(Scenario::hasAsBuilt);
    }

    /** With the active scenario replaced. */
    public Project withActive(Scenario changed) {
        List<Scenario> all = new ArrayList<>(scenarios);
        all.set(activeIndex, changed);
        return withScenarios(all, activeIndex);
    }

    public Project withScenarios(List<Scenario> value, int active) {
        return new Project(name, notes, value, active, choices);
    }

    public Project withName(String value) {
        return new Project(value, notes, scenarios, activeIndex, choices);
    }

    public Project withChoices(StudyChoices value) {
        return new Project(name, notes, scenarios, activeIndex, value);
    }
}
