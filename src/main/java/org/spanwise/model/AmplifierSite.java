package org.spanwise.model;

import org.jspecify.annotations.Nullable;

/**
 * A named amplifier hut on a link with listed spans.
 *
 * @param afterSpan the span that ends here, counted from 0 at the link's {@code from} node
 * @param position null where it is not known
 */
public record AmplifierSite(
        int afterSpan, String name, @Nullable Position position) {
    public AmplifierSite {
        Checks.named(name, "site");
    }

    public AmplifierSite after(int span) {
        return new AmplifierSite(span, name, position);
    }
}
