package org.spanwise.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.spanwise.network.Route;

/** Places one service, whole or not at all, at the least added cost beside all else that is placed. */
final class Placer {
    /** A route's carriers for one role, and what they add; infinite if they do not fit. */
    private record Trial(List<Laid> carriers, double weight) {}

    private final Ground ground;
    private final Occupancy occupancy;
    private final int year;
    private final int narrowest;
    private final double costPerKm;
    /** How many carriers have been looked for, times their links. The search is budgeted in this, and never in time. */
    long effort;

    Placer(Ground ground, Occupancy occupancy, int year) {
        this.ground = ground;
        this.occupancy = occupancy;
        this.year = year;
        narrowest = ground.modes.stream().mapToInt(Mode::cells).min().orElseThrow();
        // Roughly a regenerator in 1,000 km. It only steers the search for further routes.
        costPerKm = 2 * ground.unitCost / 1000;
    }

    void takeOut(Booking booking) {
        booking.loose.forEach(occupancy::remove);
        booking.loose = List.of();
    }

    void putBack(Booking booking, List<Laid> carriers) {
        carriers.forEach(occupancy::add);
        booking.loose = carriers;
    }

    /**
     * @param cellWeight what a cell on a link weighs against cost
     * @param closed a link to keep off, or -1
     */
    void place(Booking booking, double cellWeight, int closed) {
        if (booking.isPlaced()) {
            return;
        }
        RouteFiller.Taste taste = new RouteFiller.Taste(cellWeight, null);
        RoleRoutes working = new RoleRoutes(booking, Carrier.Role.WORKING, taste, closed);
        RoleRoutes protection = new RoleRoutes(booking, Carrier.Role.PROTECTION, taste, closed);
        Trial best = best(working, protection);
        if (best.weight > Score.blend(booking.bound(working.need), booking.bound(working.later)) + ground.unitCost / 100
                && explore(booking, closed)) {
            best = best(working, protection);
        }
        if (Double.isFinite(best.weight)) {
            putBack(booking, best.carriers);
        } else if (booking.need(Carrier.Role.WORKING) > ground.gbps(ground.byRate.size() - 1)
                && roomGbps(booking) >= working.need + (protection.wanted ? protection.need : 0)) {
            spread(booking, taste);
        }
    }

    /** Working and protection routes share no link, so each is tried alone, and only where its floor could still win. */
    private Trial best(RoleRoutes working, RoleRoutes protection) {
        Trial best = new Trial(List.of(), Double.POSITIVE_INFINITY);
        List<Candidate> seconds = protection.ranked();
        for (Candidate first : working.ranked()) {
            if (!protection.wanted) {
                best = working.floor(first) < best.weight && working.trial(first).weight < best.weight
                        ? working.trial(first)
                        : best;
                continue;
            }
            for (Candidate second : seconds) {
                if (working.floor(first) + protection.floor(second) >= best.weight) {
                    break;
                }
                if (!first.risks.intersects(second.risks)
                        && working.trial(first).weight + protection.floor(second) < best.weight
                        && working.trial(first).weight + protection.trial(second).weight < best.weight) {
                    best = new Trial(
                            Stream.concat(
                                            working.trial(first).carriers.stream(),
                                            protection.trial(second).carriers.stream())
                                    .toList(),
                            working.trial(first).weight + protection.trial(second).weight);
                }
            }
        }
        return best;
    }

    /** Looks for routes over what is lit and has room. Returns whether any is new. */
    private boolean explore(Booking booking, int closed) {
        if (!booking.hasRoomForRoutes()) {
            return false;
        }
        double carriers = Math.max(1, booking.need(Carrier.Role.WORKING) / ground.gbps(0) * 2);
        IntToDoubleFunction weight = link -> link == closed
                ? Double.POSITIVE_INFINITY
                : occupancy.leastLighting(link, narrowest)
                        + carriers * costPerKm * ground.roads.km(link) / (1.05 - Math.pow(occupancy.fill(link), 4));
        effort += ground.roads.linkCount / 8;
        Optional<Route> working = booking.find(weight, Booking.risksOf(Carrier.Role.PROTECTION, booking.kept));
        boolean found = working.filter(booking::offer).isPresent();
        if (booking.service.isProtected()) {
            BitSet risks = Booking.risksOf(Carrier.Role.WORKING, booking.kept);
            working.filter(route -> booking.need(Carrier.Role.WORKING) > 0)
                    .map(booking::risks)
                    .ifPresent(risks::or);
            found |= booking.find(Carrier.Role.PROTECTION, weight, risks)
                    .filter(booking::offer)
                    .isPresent();
        }
        return found;
    }

    /** Carrier by carrier over several routes: the cheapest first, or with a whim any. */
    void spread(Booking booking, RouteFiller.Taste taste) {
        List<Laid> all = new ArrayList<>(booking.kept);
        Map<Candidate, RouteFiller> fillers = new HashMap<>();
        Set<Candidate> full = new HashSet<>();
        double[] need = {
            booking.need(Carrier.Role.WORKING),
            booking.service.isProtected() ? booking.need(Carrier.Role.PROTECTION) : 0
        };
        while (Math.max(need[0], need[1]) > 1e-7) {
            Carrier.Role role = need[0] >= need[1] ? Carrier.Role.WORKING : Carrier.Role.PROTECTION;
            double gbps = need[role.ordinal()];
            List<Candidate> open = booking.routesFor(role, all).stream()
                    .filter(route -> !full.contains(route) && leavesPartner(booking, role, route, all))
                    .toList();
            if (open.isEmpty()) {
                all.subList(booking.kept.size(), all.size()).forEach(occupancy::remove);
                return;
            }
            Candidate route = taste.whim() == null
                    ? Collections.min(open, Comparator.comparingDouble(each -> each.weight(ground.gbps(0))))
                    : open.get(taste.whim().nextInt(open.size()));
            effort += route.links.length;
            fillers.computeIfAbsent(route, each -> new RouteFiller(ground, occupancy, each, taste))
                    .next(role, year, gbps, gbps)
                    .ifPresentOrElse(
                            carrier -> {
                                all.add(carrier);
                                need[role.ordinal()] -= carrier.gbps();
                            },
                            () -> full.add(route));
        }
        booking.loose = List.copyOf(all.subList(booking.kept.size(), all.size()));
    }

    private double roomGbps(Candidate route) {
        return Arrays.stream(route.links).mapToDouble(occupancy::roomGbps).min().orElseThrow() + 1e-6;
    }

    /** On the fullest link of each of its routes. */
    private double roomGbps(Booking booking) {
        return booking.routes.stream()
                        .map(occupancy::fullest)
                        .distinct()
                        .mapToDouble(occupancy::roomGbps)
                        .sum()
                + 1e-6;
    }

    private static boolean leavesPartner(Booking booking, Carrier.Role role, Candidate route, List<Laid> carriers) {
        return !booking.service.isProtected()
                || carriers.stream().anyMatch(carrier -> carrier.role() != role)
                || booking.routesFor(role.other(), carriers).stream()
                        .anyMatch(other -> !other.risks.intersects(route.risks));
    }

    /** The routes open to one role of a service. */
    private final class RoleRoutes {
        private final Booking booking;
        private final Carrier.Role role;
        private final RouteFiller.Taste taste;
        private final int closed;
        private final boolean wanted;
        private final double need;
        private final double later;
        private final Map<Candidate, Double> floors = new HashMap<>();
        private final Map<Candidate, Trial> trials = new HashMap<>();

        RoleRoutes(Booking booking, Carrier.Role role, RouteFiller.Taste taste, int closed) {
            this.booking = booking;
            this.role = role;
            this.taste = taste;
            this.closed = closed;
            wanted = booking.roles().contains(role);
            need = booking.need(role);
            later = need + (booking.lastYearGbps - booking.gbps);
        }

        /** With nothing to add, a role stays on the routes that it has. */
        List<Candidate> ranked() {
            if (!wanted) {
                return List.of();
            }
            if (need <= 0) {
                return booking.kept.stream()
                        .filter(carrier -> carrier.role() == role)
                        .map(Laid::route)
                        .limit(1)
                        .toList();
            }
            return booking.routesFor(role, booking.kept).stream()
                    .filter(route -> Double.isFinite(floor(route)))
                    .sorted(Comparator.comparingDouble(this::floor))
                    .toList();
        }

        /** No trial weighs less. */
        double floor(Candidate route) {
            return floors.computeIfAbsent(route, each -> {
                double floor = need <= 0
                        ? 0
                        : later > need ? Score.blend(route.cost(need), route.cost(later)) : route.weight(need);
                for (int n = 0; n < route.links.length && need > 0; n++) {
                    floor += route.links[n] == closed
                            ? Double.POSITIVE_INFINITY
                            : occupancy.leastLighting(route.links[n], narrowest);
                }
                return floor;
            });
        }

        Trial trial(Candidate route) {
            return trials.computeIfAbsent(route, this::attempt);
        }

        private Trial attempt(Candidate route) {
            if (need > ground.gbps(0) && roomGbps(route) < need) {
                return new Trial(List.of(), Double.POSITIVE_INFINITY);
            }
            RouteFiller filler = new RouteFiller(ground, occupancy, route, taste);
            List<Laid> carriers = new ArrayList<>();
            double weight = -occupancy.lightingWeight();
            double got = 0;
            while (got < need - 1e-7 && Double.isFinite(weight)) {
                effort += route.links.length;
                Laid carrier = filler.next(role, year, need - got, later - got).orElse(null);
                if (carrier == null) {
                    weight = Double.POSITIVE_INFINITY;
                } else {
                    carriers.add(carrier);
                    got += carrier.gbps();
                    weight += carrier.cost() + taste.cellWeight() * carrier.cells();
                }
            }
            weight += occupancy.lightingWeight() + Score.LATER * Booking.laterCost(carriers, later - got);
            carriers.forEach(occupancy::remove);
            return new Trial(List.copyOf(carriers), weight);
        }
    }
}
