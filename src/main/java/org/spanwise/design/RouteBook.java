package org.spanwise.design;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.network.Pair;
import org.spanwise.network.Route;
import org.spanwise.network.Router;
import org.spanwise.work.Memo;

/** The routes that depend on the network alone, found once for all strategies. Safe across threads. */
final class RouteBook {
    private record Asked(Pair ends, List<Integer> through, List<Integer> around, int count) {}

    private record AskedApart(Asked asked, double maxKm, BitSet shunned, boolean nodes) {}

    private final Roads roads;
    private final Router router;
    private final int usualCount;
    private final Memo<Asked, List<Route>> found = new Memo<>(Long.MAX_VALUE, routes -> 1);
    private final Memo<AskedApart, Optional<DisjointRoutes.Two>> apart = new Memo<>(Long.MAX_VALUE, two -> 1);

    RouteBook(Roads roads, Settings settings) {
        this.roads = roads;
        router = new Router(roads.topology);
        usualCount = Math.max(3, (int) settings.get(Setting.PATHS_PER_PAIR));
    }

    /** The risks of the nodes that the service is forced around. */
    BitSet forbidden(Service service) {
        BitSet risks = new BitSet();
        service.around().forEach(node -> risks.set(roads.nodeRisk(node)));
        return risks;
    }

    /** The shortest and the diverse ones. */
    List<Route> usual(Service service) {
        Asked asked = asked(service, 0);
        return found
                .get(asked, () -> {
                    Router own = router(service);
                    return Stream.concat(
                                    own
                                            .routes(
                                                    asked.ends,
                                                    service.through().isEmpty() ? usualCount : 4 * usualCount)
                                            .stream(),
                                    own.diverseRoutes(asked.ends, usualCount).stream())
                            .distinct()
                            .toList();
                })
                .stream()
                .map(route -> route.startingAt(service.from()))
                .toList();
    }

    List<Route> shortest(Service service, int count) {
        Asked asked = asked(service, count);
        return found.get(asked, () -> router(service).routes(asked.ends, count)).stream()
                .map(route -> route.startingAt(service.from()))
                .toList();
    }

    Optional<DisjointRoutes.Two> disjoint(Service service, BitSet shunned, boolean nodes) {
        return apart.get(
                new AskedApart(
                        new Asked(new Pair(service.from(), service.to()), service.through(), service.around(), 2),
                        service.maxKm(),
                        shunned,
                        nodes),
                () -> new DisjointRoutes(roads, service, shunned, nodes, service.maxKm()).find());
    }

    private static Asked asked(Service service, int count) {
        return new Asked(
                new Pair(Math.min(service.from(), service.to()), Math.max(service.from(), service.to())),
                service.through(),
                service.around(),
                count);
    }

    private Router router(Service service) {
        return service.around().isEmpty()
                ? router
                : new Router(roads.topology.withLinks(roads.topology.links().stream()
                        .filter(link -> !service.around().contains(link.from())
                                && !service.around().contains(link.to()))
                        .toList()));
    }
}
