package org.spanwise.design;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.internal.cost.BillItem;
import org.spanwise.design.internal.cost.CostFunction;
import org.spanwise.design.internal.cost.Tariff;
import org.spanwise.design.internal.failures.Availability;
import org.spanwise.design.internal.failures.Restoration;
import org.spanwise.design.internal.reach.ReachCache;
import org.spanwise.design.internal.search.DesignRun;
import org.spanwise.design.internal.search.SchemeChoice;
import org.spanwise.design.internal.state.DesignProblem;
import org.spanwise.model.LitChannel;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.model.internal.bill.Pricing;
import org.spanwise.model.internal.bill.SparePairs;
import org.spanwise.network.LinkPower;
import org.spanwise.work.Job;

/** Designs a scenario's demands, under one strategy a call. The same input gives the same design. Safe across threads. */
public final class Designer {
    /** For one cell of one link, in cheapest transceivers. */
    private static final double[] SCARCE_CELL_PRICES = {0.004, 0.04, 0.4};

    private final DesignProblem problem;
    private final Scenario scenario;
    private final Tariff tariff;

    /** Null if there are no spare pairs, or a channel that must stay is on one. */
    private final @Nullable Designer withoutSpares;

    /** Refuses at once what cannot be designed. */
    public Designer(Scenario scenario) {
        this(scenario, new ReachCache());
    }

    /** With what earlier designs have found. */
    public Designer(Scenario scenario, ReachCache cache) {
        this.scenario = scenario;
        problem = DesignProblem.of(new Pricing(scenario).withTransceiverPrices(scenario), cache);
        tariff = new Tariff(scenario, problem.horizon());
        boolean optional =
                scenario.topology().links().stream().anyMatch(link -> link.inService() && SparePairs.isSpare(link))
                        && Stream.concat(
                                        scenario.brief().existing().stream().map(LitChannel::route),
                                        scenario.brief().locked().stream().map(LockedCarrier::route))
                                .flatMap(route -> route.linksIn(scenario.topology()).stream())
                                .noneMatch(SparePairs::isSpare);
        withoutSpares = optional ? new Designer(SparePairs.closed(scenario), cache) : null;
    }

    public Horizon horizon() {
        return problem.horizon();
    }

    /** With the power of every link in service. */
    public Design design(Strategy strategy, List<LinkPower> powers, Job job) {
        Design design = searched(strategy, powers, job);
        if (withoutSpares == null) {
            return design;
        }
        // Spare pairs crowd the candidate routes, and having them must never make a design worse.
        // Their powers stay, so that the bill can say what each would have cost.
        Design plain = withoutSpares.design(strategy, powers, job);
        return isBetter(design, plain) ? design : plain;
    }

    /** With each service's availability, and a scheme for each demand that asks for one. */
    private Design searched(Strategy strategy, List<LinkPower> powers, Job job) {
        SchemeChoice schemes = new SchemeChoice(problem);
        Design design;
        do {
            design = withRoomForDetours(new DesignRun(problem.under(schemes::of), strategy, job), powers);
            design = design.withAvailabilities(Availability.of(scenario, design, job));
        } while (schemes.revise(design));
        return design;
    }

    /** Where detours find no spectrum, the carriers are chosen again with a price on it, and so in denser modes. */
    private Design withRoomForDetours(DesignRun run, List<LinkPower> powers) {
        Design design = searched(run, powers, 0);
        for (double cellPrice : SCARCE_CELL_PRICES) {
            if (design.unrestored(Restoration.Shortfall.NO_SPECTRUM) > 0) {
                Design denser = searched(run, powers, cellPrice);
                design = isBetter(denser, design) ? denser : design;
            }
        }
        return design;
    }

    private Design searched(DesignRun run, List<LinkPower> powers, double cellPrice) {
        List<BillItem> items = CostFunction.items(scenario);
        Design design = run.design(powers, items, tariff, cellPrice);
        if (!design.basis().isWhole()) {
            return design;
        }
        // The search proves nothing, so the line's own design, with the whole bill, may be the better.
        Design line = run.design(powers, items, tariff.weighingTheLine(), cellPrice);
        return isBetter(line, design) ? line : design;
    }

    private static boolean isBetter(Design one, Design other) {
        for (int year = 0; year < one.years().size(); year++) {
            double moreGbps =
                    one.years().get(year).placedGbps() - other.years().get(year).placedGbps();
            if (Math.abs(moreGbps) > 1e-6) {
                return moreGbps > 0;
            }
        }
        return one.unrestoredHits() == other.unrestoredHits()
                ? one.weighedCost() < other.weighedCost()
                : one.unrestoredHits() < other.unrestoredHits();
    }
}
