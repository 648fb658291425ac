package org.spanwise.study.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.Numbers;
import org.spanwise.model.Phrases;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;

/** Names the rules that a design is held to. */
final class DesignSteering {
    private DesignSteering() {}

    /** A rule that was forgotten would pass for the network's own limit. */
    static Optional<String> sentence(Scenario scenario) {
        DesignBrief brief = scenario.brief();
        List<String> rules = new ArrayList<>();
        if (!brief.rules().isEmpty()) {
            rules.add(Numbers.count(brief.rules().size(), "forced route"));
        }
        if (!brief.locked().isEmpty()) {
            rules.add(Numbers.count(brief.locked().size(), "locked carrier"));
        }
        Settings settings = scenario.settings();
        if (settings.get(Setting.MOST_REGENERATORS) != Setting.NONE) {
            rules.add("at most " + Numbers.count((long) settings.get(Setting.MOST_REGENERATORS), "regenerator")
                    + " on a carrier");
        }
        if (settings.get(Setting.LONGEST_DETOUR) != Setting.NONE) {
            rules.add(
                    "routes of at most " + Numbers.plain(settings.get(Setting.LONGEST_DETOUR)) + " times the shortest");
        }
        if (settings.get(Setting.RESERVE_PERCENT) > 0) {
            rules.add("a reserve of " + Numbers.plain(settings.get(Setting.RESERVE_PERCENT)) + "% of each band");
        }
        if (!brief.modes().names().isEmpty()) {
            rules.add("the modes allowed (" + String.join(", ", brief.modes().names()) + ")");
        }
        return rules.isEmpty()
                ? Optional.empty()
                : Optional.of("It is held to " + Phrases.list(rules, rule -> rule) + ".");
    }
}
