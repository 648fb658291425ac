package org.spanwise.io.importers;

import java.util.Optional;
import java.util.stream.Stream;
import org.spanwise.io.importers.Draft.Flow;
import org.spanwise.io.text.Value;

/** GNPy's service file as demands: each request's two ends and its bandwidth. */
final class GnpyServices {
    private GnpyServices() {}

    static boolean accepts(Source source) {
        return source.isJson() && requests(source.json()).isPresent();
    }

    /** At the top, or inside the YANG form's wrappers. */
    private static Optional<Value> requests(Value json) {
        return !json.is(Value.Kind.OBJECT)
                ? Optional.empty()
                : json.members().stream()
                        .flatMap(member -> member.key().matches("(.*:)?path-request")
                                ? Stream.of(member)
                                : member.key().startsWith("gnpy-") ? requests(member).stream() : Stream.empty())
                        .findFirst();
    }

    static void read(Source source, Draft draft) {
        for (Value request : requests(source.json()).orElseThrow().items()) {
            draft.remarks.attempt(request.place(), () -> {
                Value bits = request.get("path-constraints").get("te-bandwidth").get("path_bandwidth");
                draft.flows.add(new Flow(
                        request.get("source").text(),
                        request.get("destination").text(),
                        bits.checked(() -> Amounts.number(bits.raw(), "the bandwidth in bit/s")) / 1e9,
                        request.place()));
            });
        }
        draft.remarks.warn(
                "Of GNPy's requests only the ends and the bandwidth were read, not transceivers, routes or disjunctions.");
    }
}
