package org.spanwise.study.findings;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a result says.
 *
 * @param headline one sentence
 * @param details whole sentences that explain or qualify it; may be empty
 */
public record Finding(String headline, List<String> details) {
    public Finding {
        details = List.copyOf(details);
    }

    /** The headline and the details as one paragraph. */
    public String text() {
        return Stream.concat(Stream.of(headline), details.stream()).collect(Collectors.joining(" "));
    }
}
