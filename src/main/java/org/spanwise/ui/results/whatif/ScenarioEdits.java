package org.spanwise.ui.results.whatif;

import java.util.ArrayList;
import java.util.List;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.study.BandSets;
import org.spanwise.ui.edit.Names;

/** Edits to a project's list of scenarios. */
final class ScenarioEdits {
    private ScenarioEdits() {}

    /** Adds a copy of the active scenario, and makes it the active one. */
    static Project duplicate(Project project) {
        List<Scenario> all = new ArrayList<>(project.scenarios());
        all.add(project.active().withName(Names.numbered("Scenario ", all.size() + 1, names(all))));
        return project.withScenarios(all, all.size() - 1);
    }

    static Project delete(Project project) {
        List<Scenario> all = new ArrayList<>(project.scenarios());
        all.remove(project.activeIndex());
        return project.withScenarios(all, Math.max(0, project.activeIndex() - 1));
    }

    /**
     * Adds the active scenario with C, L+C and L+C+S lit, but for those of the three that the project has already. A lone scenario that was never named takes its place and name among them.
     */
    static Project addBandSets(Project project) {
        List<Scenario> sets = BandSets.scenarios(project.active());
        int own = sets.stream()
                .map(set -> set.withName(Scenario.FIRST_NAME))
                .toList()
                .indexOf(project.active());
        if (project.scenarios().size() == 1 && own >= 0) {
            return project.withScenarios(sets, own);
        }
        List<Scenario> all = new ArrayList<>(project.scenarios());
        for (Scenario lit : sets) {
            if (all.stream().noneMatch(other -> other.withName(lit.name()).equals(lit))) {
                String name = lit.name();
                all.add(lit.withName(names(all).contains(name) ? Names.numbered(name + " ", 2, names(all)) : name));
            }
        }
        return project.withScenarios(all, project.activeIndex());
    }

    static List<String> names(List<Scenario> scenarios) {
        return scenarios.stream().map(Scenario::name).toList();
    }
}
