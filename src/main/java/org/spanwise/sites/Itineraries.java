package org.spanwise.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.spanwise.model.Itinerary;
import org.spanwise.model.Link;

/** Makes the routes of existing channels and locked carriers follow an edit of sites. */
final class Itineraries {
    private Itineraries() {}

    /** Once these nodes, which are not its ends, have gone. Joined links keep the least of their ids. */
    static Itinerary without(Itinerary route, Set<Integer> gone) {
        List<Integer> links = new ArrayList<>();
        int least = Integer.MAX_VALUE;
        for (int n = 0; n < route.links().size(); n++) {
            least = Math.min(least, route.links().get(n));
            if (!gone.contains(route.nodes().get(n + 1))) {
                links.add(least);
                least = Integer.MAX_VALUE;
            }
        }
        return new Itinerary(
                route.nodes().stream().filter(node -> !gone.contains(node)).toList(), links);
    }

    /** Once a link ends early, at a new node from which {@code rest} goes on. */
    static Itinerary split(Itinerary route, Link link, Link rest) {
        int at = route.links().indexOf(link.id());
        if (at < 0) {
            return route;
        }
        List<Integer> nodes = new ArrayList<>(route.nodes());
        List<Integer> links = new ArrayList<>(route.links());
        nodes.add(at + 1, rest.from());
        links.add(route.nodes().get(at) == link.from() ? at + 1 : at, rest.id());
        return new Itinerary(nodes, links);
    }
}
