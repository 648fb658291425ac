package org.spanwise.design.internal.restoration;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.design.internal.state.ServiceState;

/** A carrier of a 1+R or 1+1+R service while its restoration is planned, with one {@link Hit} for each cut of its route. */
final class RestoredCarrier {
    /** The carrier under one cut. */
    final class Hit {
        private final int cut;
        private @Nullable PlacedCarrier detour;
        private boolean kept;

        private Hit(int cut) {
            this.cut = cut;
        }

        RestoredCarrier owner() {
            return RestoredCarrier.this;
        }

        int cut() {
            return cut;
        }

        /** Null while it has none. */
        @Nullable
        PlacedCarrier detour() {
            return detour;
        }

        void setDetour(@Nullable PlacedCarrier value) {
            detour = value;
        }

        /** Whether its detour is that of the accepted design, and stays. */
        boolean isKept() {
            return kept;
        }

        void keep() {
            kept = true;
        }

        /** Whether it has no detour, though some route is left. */
        boolean isMissing() {
            return detour == null && routes().obstacle(avoided()).isEmpty();
        }

        /** What its detour keeps off: the cut, and under 1+1+R the links and ducts of the surviving carriers. */
        BitSet avoided() {
            BitSet risks = (BitSet) restorer.linksOf(cut).clone();
            risks.or(survivors);
            return risks;
        }
    }

    private final Restorer restorer;
    private final ServiceState state;
    private final BitSet survivors = new BitSet();
    private final List<Hit> hits;
    private final int rate;
    private PlacedCarrier carrier;

    RestoredCarrier(Restorer restorer, ServiceState state, PlacedCarrier carrier) {
        this.restorer = restorer;
        this.state = state;
        this.carrier = carrier;
        rate = restorer.types().rate(carrier.gbps());
        PlacedCarrier.of(PlacedCarrier.opposite(carrier.role()), state.fixed())
                .forEach(other -> survivors.or(
                        restorer.model().graph().risks(other.route().route(), false)));
        hits = restorer.cutsOf(carrier.route()).stream().mapToObj(Hit::new).toList();
    }

    ServiceState state() {
        return state;
    }

    DetourRoutes routes() {
        return restorer.routesOf(state);
    }

    PlacedCarrier carrier() {
        return carrier;
    }

    /** On the same route, at the same bit rate. */
    void setCarrier(PlacedCarrier value) {
        PlacedCarrier old = carrier;
        state.replaceFixed(each -> each.equals(old) ? value : each);
        carrier = value;
    }

    int rate() {
        return rate;
    }

    List<Mode> modes() {
        return restorer.model().modesOfRate(rate);
    }

    List<Hit> hits() {
        return hits;
    }

    /** By the first link of its route that each cuts. */
    List<Hit> inRouteOrder() {
        CandidateRoute route = carrier.route();
        return hits.stream()
                .sorted(Comparator.comparingInt(hit -> IntStream.range(0, route.hops())
                        .filter(place -> restorer.linksOf(hit.cut).get(route.link(place)))
                        .findFirst()
                        .orElseThrow()))
                .toList();
    }

    List<PlacedCarrier> detours() {
        return hits.stream()
                .map(Hit::detour)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    static double missingGbps(List<Hit> some) {
        return some.stream()
                .filter(Hit::isMissing)
                .mapToDouble(hit -> hit.owner().carrier.gbps())
                .sum();
    }

    /** Those of its worst cut. */
    int mostRegenerators() {
        return detours().stream()
                .mapToInt(detour -> detour.slots().size() - 1)
                .max()
                .orElse(0);
    }

    /** Whether the planner has locked it, or has accepted it where it is. */
    boolean isSettled() {
        return state.isSettled(carrier);
    }

    /** Clears the cells that the carrier itself has on the link, which its detours may use. */
    void release(int link, BitSet cells) {
        if (carrier.route().risks().get(link)) {
            for (PlacedCarrier.Slot slot : carrier.slots()) {
                for (int place = slot.segment().first(); place < slot.segment().last(); place++) {
                    if (carrier.route().link(place) == link) {
                        cells.clear(slot.firstCell(), slot.endCell());
                    }
                }
            }
        }
    }
}
