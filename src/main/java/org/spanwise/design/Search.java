package org.spanwise.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spanwise.work.Job;

/**
 * One year's carriers, by large neighborhood search (Shaw, CP 1998): place the services one by one, then again and again
 * take out a few that are in each other's way, place them anew, and keep that unless it is worse.
 */
final class Search {
    private static final int MOST_TAKEN_OUT = 10;
    /** Of its amplifiers, what a service is charged where others are expected to follow it. */
    private static final double SHARE = 0.2;

    private static final int FEWEST_ROUNDS = 1_500;
    private static final int ROUNDS_PER_SERVICE = 6;
    private static final long LEAST_EFFORT = 120_000;
    private static final long EFFORT_PER_SERVICE = 400;
    /** What a cell on a link weighs when spectrum is short, in cheapest transceivers. */
    private static final double[] SCARCE = {0.01, 0.3};

    private final Ground ground;
    private final Occupancy occupancy;
    private final Placer placer;
    private final List<Booking> bookings;
    private final SplittableRandom random;
    private final Job job;
    private final String stage;

    /** @param bookings those that need more this year, and could run on an empty network */
    Search(Ground ground, Occupancy occupancy, List<Booking> bookings, int year, Job job, String stage) {
        this.ground = ground;
        this.occupancy = occupancy;
        this.bookings = bookings;
        this.job = job;
        this.stage = stage;
        placer = new Placer(ground, occupancy, year);
        random = new SplittableRandom(year);
    }

    /** @param share of the usual effort */
    void run(double share) {
        if (bookings.isEmpty()) {
            return;
        }
        List<Booking> largestFirst = sorted(booking -> -booking.need(Carrier.Role.WORKING)
                * booking.roles().size()
                * booking.routes.get(0).route.lengthKm());
        attempt(largestFirst, booking -> placer.place(booking, ground.tieBreak(), -1));
        // No one service pays for a better band, though all together may.
        for (int band = -1; band < ground.bandCount && occupancy.lightingCost() > ground.tieBreak(); band++) {
            int favored = band;
            occupancy.charge(each -> favored < 0 ? SHARE : each == favored ? SHARE / 4 : 1);
            attempt(largestFirst, booking -> placer.place(booking, ground.tieBreak(), -1));
        }
        occupancy.charge(each -> 1);
        for (double weight : SCARCE) {
            if (!bookings.stream().allMatch(Booking::isPlaced)) {
                // A Gb/s takes the least spectrum on the fewest links.
                attempt(
                        sorted(booking -> booking.roles().size()
                                * booking.routes.get(0).links.length
                                / Math.min(booking.need(Carrier.Role.WORKING), ground.gbps(0))),
                        booking -> placer.place(booking, weight * ground.unitCost, -1));
            }
        }
        long start = placer.effort;
        double effort = share * (LEAST_EFFORT + EFFORT_PER_SERVICE * bookings.size());
        int rounds = Math.min(FEWEST_ROUNDS, 200 * bookings.size()) + ROUNDS_PER_SERVICE * bookings.size();
        for (int round = 0; round < rounds && placer.effort - start < effort; round++) {
            job.report(stage, (int) (100 * Math.max((double) round / rounds, (placer.effort - start) / effort)), 100);
            move();
        }
        // Room may have opened, and what was placed thriftily may now be placed cheaply.
        for (Booking booking : largestFirst) {
            attempt(List.of(booking), each -> placer.place(each, ground.tieBreak(), -1));
        }
    }

    private List<Booking> sorted(ToDoubleFunction<Booking> key) {
        return bookings.stream().sorted(Comparator.comparingDouble(key)).toList();
    }

    private void move() {
        List<Booking> stuck =
                bookings.stream().filter(booking -> !booking.isPlaced()).toList();
        boolean scarce = !stuck.isEmpty() && random.nextInt(3) > 0;
        Booking first = any(scarce ? stuck : bookings);
        if (!scarce && !first.loose.isEmpty() && occupancy.lightingCost() > ground.tieBreak() && random.nextBoolean()) {
            darken(first);
            return;
        }
        Candidate route = any(first.routes);
        int link = scarce ? occupancy.fullest(route) : route.links[random.nextInt(route.links.length)];
        List<Booking> group = new ArrayList<>(List.of(first));
        draw(
                bookings.size() <= MOST_TAKEN_OUT ? bookings : riders(link),
                random.nextInt(bookings.size() <= MOST_TAKEN_OUT ? bookings.size() + 1 : 5),
                group);
        draw(stuck, scarce ? 2 : 0, group);
        replace(group, stuck.isEmpty());
    }

    /** With a taste that is drawn at random, so that the same group can come out another way. */
    private void replace(List<Booking> group, boolean allPlaced) {
        double cellWeight = random.nextInt(allPlaced ? 6 : 2) == 0
                ? ground.unitCost * SCARCE[random.nextInt(SCARCE.length)]
                : ground.tieBreak();
        int whims = random.nextInt(bookings.size() <= MOST_TAKEN_OUT ? 2 : 6) == 0 ? 1 + random.nextInt(2) : 0;
        boolean hopeful = random.nextInt(3) == 0;
        attempt(group, booking -> {
            occupancy.charge(band -> hopeful && group.indexOf(booking) == 0 ? SHARE : 1);
            if (group.indexOf(booking) < whims) {
                placer.spread(booking, new RouteFiller.Taste(cellWeight, random));
            } else {
                placer.place(booking, cellWeight, -1);
            }
        });
        occupancy.charge(band -> 1);
    }

    /** Tries to do without a band of one of the service's links, by moving all that use it. */
    private void darken(Booking first) {
        int[] used = any(first.loose).linkBands(ground.bandCount).toArray();
        int linkBand = used[random.nextInt(used.length)];
        int link = linkBand / ground.bandCount;
        List<Booking> users = riders(link).stream()
                .filter(booking -> booking.loose.stream()
                        .anyMatch(carrier -> carrier.linkBands(ground.bandCount).anyMatch(each -> each == linkBand)))
                .toList();
        if (users.size() <= 2 * MOST_TAKEN_OUT) {
            List<Booking> group = new ArrayList<>();
            draw(users, users.size(), group);
            int closed = random.nextInt(3) == 0 ? -1 : link;
            attempt(group, booking -> placer.place(booking, ground.tieBreak(), closed));
        }
    }

    private List<Booking> riders(int link) {
        List<Booking> riders = new ArrayList<>();
        for (Booking booking : bookings) {
            for (Laid carrier : booking.loose) {
                if (carrier.route().risks.get(link)) {
                    riders.add(booking);
                    break;
                }
            }
        }
        return riders;
    }

    private void draw(List<Booking> from, int count, List<Booking> group) {
        List<Booking> left = new ArrayList<>(from);
        left.removeAll(group);
        for (int n = 0; n < count && !left.isEmpty(); n++) {
            group.add(left.remove(random.nextInt(left.size())));
        }
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** Places the group anew, in its order, and undoes that if it is worse. */
    private void attempt(List<Booking> group, Consumer<Booking> placing) {
        Score before = Score.of(group, occupancy);
        List<List<Laid>> old = group.stream().map(booking -> booking.loose).toList();
        group.forEach(placer::takeOut);
        for (Booking booking : group) {
            job.checkCancelled();
            placing.accept(booking);
        }
        if (Score.of(group, occupancy).isWorseThan(before, ground)) {
            group.forEach(placer::takeOut);
            IntStream.range(0, group.size()).forEach(n -> placer.putBack(group.get(n), old.get(n)));
        }
    }
}
