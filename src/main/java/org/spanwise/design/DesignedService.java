package org.spanwise.design;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.internal.failures.Restoration;
import org.spanwise.design.internal.failures.ServiceLoad;
import org.spanwise.model.internal.design.Detour;
import org.spanwise.model.internal.failures.Availabilities;

/**
 * What became of a service, by the last year.
 *
 * @param placedGbps what its carriers that close can carry of its rate
 * @param obstacle null if it is placed
 * @param bound its cheapest transceivers for what is placed, on an empty network
 * @param detours at most one for each role
 * @param restorations under 1+R and 1+1+R, one for each single cut that hits it
 * @param availability the share of the time that it has its whole rate, and with restoration a lower bound on that
 */
public record DesignedService(
        Service service,
        double gbps,
        double placedGbps,
        List<Carrier> carriers,
        @Nullable Obstacle obstacle,
        double bound,
        List<Detour> detours,
        List<Restoration> restorations,
        double availability) {
    /** With no detour. */
    public DesignedService(
            Service service,
            double gbps,
            double placedGbps,
            List<Carrier> carriers,
            @Nullable Obstacle obstacle,
            double bound) {
        this(service, gbps, placedGbps, carriers, obstacle, bound, List.of());
    }

    /** With no restoration, and an availability that is not known. */
    public DesignedService(
            Service service,
            double gbps,
            double placedGbps,
            List<Carrier> carriers,
            @Nullable Obstacle obstacle,
            double bound,
            List<Detour> detours) {
        this(service, gbps, placedGbps, carriers, obstacle, bound, detours, List.of(), Double.NaN);
    }

    /** "placed", or the reason. */
    public String status() {
        return obstacle == null ? "placed" : obstacle.status();
    }

    public double cost() {
        return carriers.stream().mapToDouble(Carrier::cost).sum();
    }

    public int regenerators() {
        return carriers.stream()
                .mapToInt(carrier -> carrier.segments().size() - 1)
                .sum();
    }

    public List<Carrier> carriers(Carrier.Role role) {
        return carriers.stream().filter(carrier -> carrier.role() == role).toList();
    }

    /** Such as "working 2". */
    public String name(Carrier carrier) {
        return carrier.role().label() + " " + (carriers(carrier.role()).indexOf(carrier) + 1);
    }

    /** The nodes between the ends that both sets of carriers pass, where no routes avoid that. */
    public List<Integer> sharedNodes() {
        return passed(Carrier.Role.WORKING)
                .filter(passed(Carrier.Role.PROTECTION).toList()::contains)
                .toList();
    }

    private Stream<Integer> passed(Carrier.Role role) {
        return carriers(role).stream()
                .flatMap(carrier -> carrier.segments().stream())
                .flatMap(segment -> segment.route().nodes().stream())
                .filter(node -> node != service.from() && node != service.to())
                .distinct();
    }

    /** Whether it has its whole rate while nothing is down. */
    public boolean isWhole() {
        return !carriers.isEmpty() && placedGbps > gbps - 1e-6;
    }

    public double downMinutesPerYear() {
        return Availabilities.downMinutesPerYear(availability);
    }

    /** Whether it is under the availability that one of its demands asks for. */
    public boolean missesAvailability() {
        return availability < service.askedAvailability().orElse(0) - 1e-12;
    }

    /** Under 1+R, after how many cuts it stays down for this reason. */
    long unrestored(Restoration.Shortfall reason) {
        return service.isProtected()
                ? 0
                : restorations.stream()
                        .filter(each -> each.shortfall() == reason)
                        .count();
    }

    DesignedService withAvailability(double value) {
        return new DesignedService(service, gbps, placedGbps, carriers, obstacle, bound, detours, restorations, value);
    }

    /** What it still carries after one cut of these links, by its protection or its restoration. */
    double gbpsWithout(Set<Integer> cut) {
        BitSet down = new BitSet();
        IntStream.range(0, carriers.size())
                .filter(n -> !Collections.disjoint(cut, carriers.get(n).links()))
                .forEach(down::set);
        restorations.stream()
                .filter(each -> each.cut().links().containsAll(cut))
                .min(Comparator.comparingInt(each -> each.cut().links().size()))
                .ifPresent(each -> each.moves().forEach(move -> down.clear(move.carrier())));
        return placedGbps - new ServiceLoad(this).lostGbps(down);
    }
}
