package org.spanwise.design.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.spanwise.design.Carrier;
import org.spanwise.design.internal.cost.CostFunction;
import org.spanwise.design.internal.cost.Score;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.SegmentPlan;
import org.spanwise.design.internal.state.LinkBand;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.design.internal.state.ServiceState;
import org.spanwise.work.Job;

/**
 * Finds one year's carriers, by large neighborhood search (Shaw, CP 1998): place the services one by one, then again and again
 * take out a few that are in each other's way, place them anew, and keep that unless it is worse. The year seeds its random choices.
 */
final class NeighborhoodSearch {
    private static final int MOST_TAKEN_OUT = 10;
    /** The share of its amplifiers that a service is charged where others are expected to follow it. */
    private static final double DISCOUNTED_SHARE = 0.2;

    /** On a large network, after every so many services it is checked whether placing all anew can still pay. */
    private static final int BETWEEN_CHECKS = 32;

    private static final int FEWEST_ROUNDS = 1_500;
    private static final int ROUNDS_PER_SERVICE = 6;
    private static final int MOST_REPEATS = 3;
    private static final long LEAST_EFFORT = 120_000;
    private static final long EFFORT_PER_SERVICE = 400;
    /** The prices put on one cell of one link when spectrum is short, in cheapest transceivers. */
    private static final double[] SCARCE_CELL_PRICES = {0.01, 0.3};

    private final Allocation allocation;
    private final CostFunction costs;
    private final ServicePlacer placer;
    private final List<ServiceState> services;
    private final SplittableRandom random;
    private final Job job;

    /** @param services those that need more this year, and could be placed on an empty network */
    NeighborhoodSearch(Allocation allocation, List<ServiceState> services, int year, Job job) {
        this.allocation = allocation;
        this.services = services;
        this.job = job;
        costs = allocation.costs();
        placer = new ServicePlacer(allocation, year);
        random = new SplittableRandom(year);
    }

    /**
     * @param stage what to report its progress as
     * @param effortShare of the usual effort
     */
    void run(String stage, double effortShare) {
        if (services.isEmpty()) {
            return;
        }
        List<ServiceState> largestFirst =
                sorted(state -> -state.needed(Carrier.Role.WORKING).gbps()
                        * state.roles().size()
                        * state.routes().all().get(0).route().lengthKm());
        tryDiscountedBands(largestFirst);
        tryPricingSpectrum();
        improve(stage, effortShare);
        // Placing more comes before all else, so a search that leaves services out goes on for as long as that helps.
        double placedGbps = 0;
        for (int again = 0;
                again < MOST_REPEATS
                        && effortShare == 1
                        && placedGbps() > placedGbps
                        && !services.stream().allMatch(ServiceState::isPlaced);
                again++) {
            placedGbps = placedGbps();
            improve(stage, effortShare);
        }
        // Room may have opened, so that a service that saved spectrum can save money instead.
        largestFirst.forEach(state -> attempt(List.of(state), placer::place));
    }

    private double placedGbps() {
        return services.stream().mapToDouble(ServiceState::placedGbps).sum();
    }

    /** From the carriers that the services have. Those that were accepted move only where that pays. */
    void revise(String stage, double effortShare) {
        if (services.isEmpty()) {
            return;
        }
        improve(stage, effortShare);
        for (ServiceState state : services) {
            if (state.movedCount() > 0) {
                attempt(List.of(state), this::moveBack);
            }
        }
    }

    private void moveBack(ServiceState state) {
        if (state.movable().stream().allMatch(allocation.spectrum()::isFree)) {
            allocation.place(state, state.movable());
        }
    }

    /**
     * No one service pays for a better band, though all together may. So besides the true prices, all bands are discounted, and then
     * each alone. On a large network the discount on all nearly always wins, and comes first so that the others are given up sooner.
     */
    private void tryDiscountedBands(List<ServiceState> order) {
        boolean large = allocation.model().graph().isLarge();
        allocation.shared().discount(band -> large ? DISCOUNTED_SHARE : 1);
        attempt(order, placer::place);
        if (allocation.hasSharedCost()) {
            allocation.shared().discount(band -> large ? 1 : DISCOUNTED_SHARE);
            attempt(order, placer::place);
        }
        for (int band = 0; band < allocation.model().bandCount() && allocation.hasSharedCost(); band++) {
            int favored = band;
            allocation.shared().discount(each -> each == favored ? DISCOUNTED_SHARE / 4 : 1);
            attempt(order, placer::place);
        }
        allocation.shared().chargeInFull();
    }

    /** Where some service is left out, those whose Gb/s take the least spectrum go first, and spectrum has a price. */
    private void tryPricingSpectrum() {
        for (double price : SCARCE_CELL_PRICES) {
            if (!services.stream().allMatch(ServiceState::isPlaced)) {
                attempt(
                        sorted(state -> state.roles().size()
                                * state.routes().all().get(0).hops()
                                / Math.min(
                                        state.needed(Carrier.Role.WORKING).gbps(),
                                        allocation.model().fastestGbps())),
                        state -> placer.place(state, price * costs.unitCost(), ServicePlacer.NO_LINK));
            }
        }
    }

    private void improve(String stage, double effortShare) {
        long start = placer.effort();
        double budget = effortShare * (LEAST_EFFORT + EFFORT_PER_SERVICE * services.size());
        int rounds = Math.min(FEWEST_ROUNDS, 200 * services.size()) + ROUNDS_PER_SERVICE * services.size();
        for (int round = 0; round < rounds && placer.effort() - start < budget; round++) {
            job.report(stage, (int) (100 * Math.max((double) round / rounds, (placer.effort() - start) / budget)), 100);
            move();
        }
    }

    /** One round: it makes room for a service that is left out, tries to save a band, or places some neighbors anew. */
    private void move() {
        List<ServiceState> leftOut = new ArrayList<>();
        for (ServiceState state : services) {
            if (!state.isPlaced()) {
                leftOut.add(state);
            }
        }
        boolean makeRoom = !leftOut.isEmpty() && random.nextInt(3) > 0;
        ServiceState first = any(makeRoom ? leftOut : services);
        if (!makeRoom && !first.tentative().isEmpty() && allocation.hasSharedCost() && random.nextBoolean()) {
            tryVacating(any(any(first.tentative()).linkBands()));
            return;
        }
        CandidateRoute route = any(first.routes().all());
        int link = makeRoom ? allocation.spectrum().fullestLink(route) : route.link(random.nextInt(route.hops()));
        List<ServiceState> group = new ArrayList<>(List.of(first));
        draw(areFew() ? services : usersOf(link), random.nextInt(areFew() ? services.size() + 1 : 5), group);
        draw(leftOut, makeRoom ? 2 : 0, group);
        placeAnew(group, leftOut.isEmpty());
    }

    private boolean areFew() {
        return services.size() <= MOST_TAKEN_OUT;
    }

    /** The prices and some routes are drawn at random, so that the same group can come out another way. */
    private void placeAnew(List<ServiceState> group, boolean allPlaced) {
        double cellPrice = random.nextInt(allPlaced ? 6 : 2) == 0
                ? costs.unitCost() * SCARCE_CELL_PRICES[random.nextInt(SCARCE_CELL_PRICES.length)]
                : costs.tieBreak();
        int placedAtRandom = random.nextInt(areFew() ? 2 : 6) == 0 ? 1 + random.nextInt(2) : 0;
        boolean discountFirst = random.nextInt(3) == 0;
        attempt(group, state -> {
            int turn = group.indexOf(state);
            allocation.shared().discount(band -> discountFirst && turn == 0 ? DISCOUNTED_SHARE : 1);
            if (turn < placedAtRandom) {
                placer.spread(state, cellPrice, random);
            } else {
                placer.place(state, cellPrice, ServicePlacer.NO_LINK);
            }
        });
        allocation.shared().chargeInFull();
    }

    /** Tries to save the amplifiers of one band of a link, by moving all services that use it, mostly off the link. */
    private void tryVacating(LinkBand used) {
        List<ServiceState> users = usersOf(used.link());
        users.removeIf(state -> !uses(state, used));
        if (users.size() <= 2 * MOST_TAKEN_OUT) {
            List<ServiceState> group = new ArrayList<>();
            draw(users, users.size(), group);
            int barredLink = random.nextInt(3) == 0 ? ServicePlacer.NO_LINK : used.link();
            attempt(group, state -> placer.place(state, costs.tieBreak(), barredLink));
        }
    }

    private static boolean uses(ServiceState state, LinkBand used) {
        for (PlacedCarrier carrier : state.tentative()) {
            for (PlacedCarrier.Slot slot : carrier.slots()) {
                SegmentPlan segment = slot.segment();
                for (int place = segment.first(); place < segment.last() && segment.band() == used.band(); place++) {
                    if (carrier.route().link(place) == used.link()) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Those with a carrier of this year on the link. */
    private List<ServiceState> usersOf(int link) {
        List<ServiceState> users = new ArrayList<>();
        for (ServiceState state : services) {
            for (PlacedCarrier carrier : state.tentative()) {
                if (carrier.route().risks().get(link)) {
                    users.add(state);
                    break;
                }
            }
        }
        return users;
    }

    /** Adds to the group up to this many that it lacks, at random. */
    private void draw(List<ServiceState> from, int count, List<ServiceState> group) {
        List<ServiceState> left = new ArrayList<>(from);
        left.removeAll(group);
        for (int n = 0; n < count && !left.isEmpty(); n++) {
            group.add(left.remove(random.nextInt(left.size())));
        }
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private List<ServiceState> sorted(ToDoubleFunction<ServiceState> key) {
        return services.stream().sorted(Comparator.comparingDouble(key)).toList();
    }

    /** Places the group anew, in its order, and undoes that if it is worse. */
    private void attempt(List<ServiceState> group, Consumer<ServiceState> placing) {
        Score before = allocation.score(group);
        // Where all were placed, only a lower cost can be better.
        boolean mayGiveUp = allocation.model().graph().isLarge()
                && group.size() > BETWEEN_CHECKS
                && group.stream().allMatch(ServiceState::isPlaced);
        List<List<PlacedCarrier>> old = new ArrayList<>();
        for (ServiceState state : group) {
            old.add(state.tentative());
            allocation.takeOut(state);
        }
        for (int n = 0; n < group.size(); n++) {
            job.checkCancelled();
            if (mayGiveUp && n > 0 && n % BETWEEN_CHECKS == 0 && leastCost(group, n) > before.cost()) {
                break;
            }
            placing.accept(group.get(n));
        }
        if (allocation.score(group).isWorseThan(before, costs)) {
            group.forEach(allocation::takeOut);
            for (int n = 0; n < group.size(); n++) {
                allocation.place(group.get(n), old.get(n));
            }
        }
    }

    /** Of the whole group, of which so many have been placed. */
    private double leastCost(List<ServiceState> group, int placed) {
        return allocation.score(group.subList(0, placed)).cost()
                + group.subList(placed, group.size()).stream()
                        .mapToDouble(placer::onEmptyNetwork)
                        .sum();
    }
}
