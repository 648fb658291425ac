package org.spanwise.io.internal.project;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spanwise.io.text.JsonOut;
import org.spanwise.io.text.Value;
import org.spanwise.model.internal.StudyChoices;

/** The studies' choices in a project file. */
public final class ChoicesJson {
    public static final String KEY = "choices";

    private ChoicesJson() {}

    public static StudyChoices read(Value project) {
        Map<String, Map<String, String>> byStudy = new HashMap<>();
        for (Value study : project.find(KEY).map(Value::members).orElse(List.of())) {
            Map<String, String> choices = new HashMap<>();
            study.members().forEach(choice -> choices.put(choice.key(), choice.text()));
            byStudy.put(study.key(), choices);
        }
        return new StudyChoices(byStudy);
    }

    public static void write(StudyChoices choices, JsonOut out) throws IOException {
        if (choices.byStudy().isEmpty()) {
            return;
        }
        out.object(KEY, studies -> {
            for (String study : choices.byStudy().keySet()) {
                studies.object(study, options -> {
                    for (Map.Entry<String, String> choice : choices.of(study).entrySet()) {
                        options.text(choice.getKey(), choice.getValue());
                    }
                });
            }
        });
    }
}
