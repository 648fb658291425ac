package org.spanwise.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.spanwise.Networks;
import org.spanwise.io.Preset;
import org.spanwise.model.Link;
import org.spanwise.model.Topology;

class RouterTest {
    @Test
    void parallelLinksAreDifferentPathsAndLinksOutOfServiceNone() {
        Topology topology = Networks.topology("AB 100", "BA 120", "BC 50", "AC 60");
        Topology cut = topology.withLink(topology.link(3).withInService(false));
        assertThat(new Router(cut).routes(new Pair(0, 2), 3))
                .containsExactly(
                        new Route(List.of(0, 1, 2), List.of(0, 2), 150),
                        new Route(List.of(0, 1, 2), List.of(1, 2), 170));
    }

    @Property(tries = 300, seed = "8")
    void routesAreTheShortestOfAllLoopFreePaths(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Topology topology = Networks.random(random).topology();
        assertShortest(topology, new Pair(0, topology.nodes().size() - 1), random.nextInt(1, 11));
    }

    @Test
    void theEllipseLosesNoPathOfAPreset() {
        Topology topology = Preset.US.load().active().topology();
        Pair.ofCoreNodes(topology).stream().limit(14).forEach(pair -> assertShortest(topology, pair, 10));
    }

    @Test
    void diverseRoutesGoRoundTheLinkThatTheShortestShare() {
        Router router = new Router(Networks.topology("AB 100", "BC 10", "BC 11", "BC 12", "AD 90", "DC 90"));
        assertThat(router.routes(new Pair(0, 2), 3)).extracting(Route::lengthKm).containsExactly(110.0, 111.0, 112.0);
        assertThat(router.diverseRoutes(new Pair(0, 2), 3))
                .extracting(Route::lengthKm)
                .containsExactly(110.0, 111.0, 180.0);
    }

    @Property(tries = 200, seed = "9")
    void diverseRoutesAreAsManyAsTheShortestAndStartWithTheShortest(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Topology topology = Networks.random(random).topology();
        Pair pair = new Pair(0, topology.nodes().size() - 1);
        int k = random.nextInt(1, 11);
        List<Route> shortest = new Router(topology).routes(pair, k);
        List<Route> diverse = new Router(topology).diverseRoutes(pair, k);
        assertThat(diverse).hasSameSizeAs(shortest).doesNotHaveDuplicates();
        assertThat(diverse).extracting(Route::lengthKm).isSorted();
        assertThat(diverse.stream().findFirst().map(Route::lengthKm))
                .isEqualTo(shortest.stream().findFirst().map(Route::lengthKm));
        diverse.forEach(route -> assertThat(route.nodes())
                .doesNotHaveDuplicates()
                .startsWith(pair.from())
                .endsWith(pair.to()));
    }

    private static void assertShortest(Topology topology, Pair pair, int k) {
        List<Double> all = new ArrayList<>();
        walk(topology, new ArrayList<>(List.of(pair.from())), pair.to(), 0, all, k);
        List<Route> routes = new Router(topology).routes(pair, k);
        assertThat(routes).doesNotHaveDuplicates();
        assertThat(routes.stream().mapToDouble(Route::lengthKm).toArray())
                .containsExactly(all.stream().mapToDouble(km -> km).toArray(), within(1e-5));
        for (Route route : routes) {
            assertThat(route.nodes())
                    .doesNotHaveDuplicates()
                    .startsWith(pair.from())
                    .endsWith(pair.to());
            for (int n = 0; n < route.links().size(); n++) {
                Link link = topology.link(route.links().get(n));
                assertThat(List.of(link.from(), link.to()))
                        .containsExactlyInAnyOrderElementsOf(route.nodes().subList(n, n + 2));
            }
        }
    }

    /** Keeps the k least lengths of a depth-first walk over every loop-free path. */
    private static void walk(Topology topology, List<Integer> nodes, int target, double km, List<Double> best, int k) {
        int at = nodes.get(nodes.size() - 1);
        if (best.size() == k && km >= best.get(k - 1)) {
            return;
        }
        if (at == target) {
            best.add(km);
            Collections.sort(best);
            best.subList(Math.min(k, best.size()), best.size()).clear();
            return;
        }
        for (Link link : topology.links()) {
            if ((link.from() == at || link.to() == at) && !nodes.contains(link.otherEnd(at))) {
                nodes.add(link.otherEnd(at));
                walk(topology, nodes, target, km + link.lengthKm(), best, k);
                nodes.remove(nodes.size() - 1);
            }
        }
    }
}
