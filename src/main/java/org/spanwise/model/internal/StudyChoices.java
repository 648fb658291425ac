package org.spanwise.model.internal;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the planner has chosen in the studies' own lists, such as the band to light.
 *
 * @param byStudy by the study's key, and then by its option on the command line
 */
public record StudyChoices(Map<String, Map<String, String>> byStudy) {
    public static final StudyChoices NONE = new StudyChoices(Map.of());

    public StudyChoices {
        Map<String, Map<String, String>> sorted = new TreeMap<>();
        byStudy.forEach((study, choices) -> {
            if (!choices.isEmpty()) {
                sorted.put(study, Collections.unmodifiableMap(new TreeMap<>(choices)));
            }
        });
        byStudy = Collections.unmodifiableMap(sorted);
    }

    public Map<String, String> of(String study) {
        return byStudy.getOrDefault(study, Map.of());
    }

    public StudyChoices with(String study, Map<String, String> choices) {
        Map<String, Map<String, String>> changed = new TreeMap<>(byStudy);
        changed.put(study, choices);
        return new StudyChoices(changed);
    }
}
