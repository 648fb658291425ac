package org.spanwise.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.model.internal.bill.BillTerms;
import org.spanwise.model.internal.design.AcceptedDesign;
import org.spanwise.model.internal.design.AllowedModes;
import org.spanwise.model.internal.live.LiveSetup;

/**
 * What a design starts from, beside the network and its demands.
 *
 * @param amplifiersExist whether every band of every link has its amplifiers already
 * @param years how many to design; 0 for as many as the demands' own years need
 * @param live how the existing channels' readings are used
 */
public record DesignBrief(
        List<LitChannel> existing,
        List<LockedCarrier> locked,
        List<ForcedRoute> rules,
        boolean amplifiersExist,
        int years,
        double growthPercent,
        LiveSetup live,
        AcceptedDesign accepted,
        AllowedModes modes,
        BillTerms bill) {
    public static final Quantity YEARS = Quantity.integer(
            "Years", 1, 30, "How many years to design. Each year keeps the carriers of those before it.");
    public static final Quantity GROWTH = Quantity.real(
            "Growth", "%", 0, 300, "How much each demand grows in a year, from the year after it starts.");
    public static final DesignBrief NONE = new DesignBrief(List.of(), List.of(), List.of(), false, 0, 0);

    public DesignBrief {
        Limits.check(
                existing.size() + (long) locked.size(), Limits.LIT_CHANNELS, "existing channels and locked carriers");
        existing = List.copyOf(existing);
        locked = List.copyOf(locked);
        rules = List.copyOf(rules);
        if (years != 0) {
            YEARS.check(years);
        }
        GROWTH.check(growthPercent);
    }

    /** Fully lit, and not calibrated. */
    public DesignBrief(
            List<LitChannel> existing,
            List<LockedCarrier> locked,
            List<ForcedRoute> rules,
            boolean amplifiersExist,
            int years,
            double growthPercent) {
        this(
                existing,
                locked,
                rules,
                amplifiersExist,
                years,
                growthPercent,
                LiveSetup.NONE,
                AcceptedDesign.NONE,
                AllowedModes.ALL,
                BillTerms.LINE);
    }

    public DesignBrief withLive(LiveSetup value) {
        return new DesignBrief(
                existing, locked, rules, amplifiersExist, years, growthPercent, value, accepted, modes, bill);
    }

    public DesignBrief withAccepted(AcceptedDesign value) {
        return new DesignBrief(
                existing, locked, rules, amplifiersExist, years, growthPercent, live, value, modes, bill);
    }

    public DesignBrief withModes(AllowedModes value) {
        return new DesignBrief(
                existing, locked, rules, amplifiersExist, years, growthPercent, live, accepted, value, bill);
    }

    public DesignBrief withBill(BillTerms value) {
        return new DesignBrief(
                existing, locked, rules, amplifiersExist, years, growthPercent, live, accepted, modes, value);
    }

    /** A planner's change of the bill. The accepted design's cost is forgotten under other terms, as it does not compare. */
    public DesignBrief repriced(BillTerms value) {
        return value.equals(bill) ? this : withBill(value).withAccepted(accepted.withoutCost());
    }

    public DesignBrief withExisting(List<LitChannel> value) {
        return new DesignBrief(
                value, locked, rules, amplifiersExist, years, growthPercent, live, accepted, modes, bill);
    }

    public DesignBrief withLocked(List<LockedCarrier> value) {
        return new DesignBrief(
                existing, value, rules, amplifiersExist, years, growthPercent, live, accepted, modes, bill);
    }

    public DesignBrief withRules(List<ForcedRoute> value) {
        return new DesignBrief(
                existing, locked, value, amplifiersExist, years, growthPercent, live, accepted, modes, bill);
    }

    public DesignBrief withAmplifiersExist(boolean value) {
        return new DesignBrief(existing, locked, rules, value, years, growthPercent, live, accepted, modes, bill);
    }

    public DesignBrief withGrowth(int count, double percent) {
        return new DesignBrief(existing, locked, rules, amplifiersExist, count, percent, live, accepted, modes, bill);
    }

    /** Without what names a node that the topology lacks. */
    public DesignBrief within(Topology topology) {
        return withExisting(existing.stream()
                        .filter(channel -> channel.route().within(topology))
                        .toList())
                .withLocked(locked.stream()
                        .filter(carrier -> carrier.route().within(topology))
                        .toList())
                .withAccepted(accepted.following(carrier ->
                        Optional.of(carrier).filter(each -> each.route().within(topology))))
                .withRules(rules.stream()
                        .filter(rule -> IntStream.of(rule.from(), rule.to(), rule.node())
                                .allMatch(id -> topology.nodeIndex(id) >= 0))
                        .toList());
    }

    /** The nodes at which a channel is added or dropped, or that a rule names. */
    public Stream<Integer> namedNodes() {
        return Stream.concat(
                Stream.concat(
                                existing.stream().map(LitChannel::route),
                                locked.stream()
                                        .flatMap(carrier -> carrier.segments().stream())
                                        .map(LockedCarrier.Leg::route))
                        .flatMap(route -> Stream.of(route.from(), route.to())),
                rules.stream().flatMap(rule -> Stream.of(rule.from(), rule.to(), rule.node())));
    }

    /** With every route changed, to follow an edit of the network. */
    public DesignBrief rerouted(UnaryOperator<Itinerary> change) {
        try {
            return withExisting(existing.stream()
                            .map(channel -> new LitChannel(
                                    channel.name(),
                                    change.apply(channel.route()),
                                    channel.centerThz(),
                                    channel.widthGhz(),
                                    channel.readings()))
                            .toList())
                    .withLocked(locked.stream()
                            .map(carrier -> carrier.rerouted(change))
                            .toList())
                    .withAccepted(accepted.following(carrier -> reroutedIfItCan(carrier, change)));
        } catch (InputException e) {
            throw e.at("An existing channel or a locked carrier cannot follow this edit");
        }
    }

    private static Optional<LockedCarrier> reroutedIfItCan(LockedCarrier carrier, UnaryOperator<Itinerary> change) {
        try {
            return Optional.of(carrier.rerouted(change));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** With the nodes under other ids. A rule whose nodes become one goes. */
    public DesignBrief renumbered(IntUnaryOperator id) {
        return rerouted(route -> route.renumbered(id))
                .withRules(rules.stream()
                        .filter(rule -> IntStream.of(rule.from(), rule.to(), rule.node())
                                        .map(id)
                                        .distinct()
                                        .count()
                                == 3)
                        .map(rule -> new ForcedRoute(
                                id.applyAsInt(rule.from()),
                                id.applyAsInt(rule.to()),
                                id.applyAsInt(rule.node()),
                                rule.through()))
                        .toList());
    }
}
