package org.spanwise.design.internal.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Horizon;
import org.spanwise.design.Service;
import org.spanwise.design.internal.cost.Bill;
import org.spanwise.design.internal.cost.BillItem;
import org.spanwise.design.internal.cost.CostFunction;
import org.spanwise.design.internal.cost.RunningCost;
import org.spanwise.design.internal.cost.Tariff;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.restoration.RestorationPlanner;
import org.spanwise.design.internal.restoration.Restorer;
import org.spanwise.design.internal.state.DesignProblem;
import org.spanwise.design.internal.state.ExistingChannel;
import org.spanwise.design.internal.state.FixedChannels;
import org.spanwise.design.internal.state.LinkBand;
import org.spanwise.design.internal.state.ServiceState;
import org.spanwise.design.internal.state.Services;
import org.spanwise.design.internal.state.Standby;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.network.LinkPower;
import org.spanwise.work.Job;

/** One design from start to end, under one power strategy: routes, then each year's carriers, their restoration, and last the bill. */
public final class DesignRun {
    /** Later years add less, and get this share of the first year's search. */
    private static final double LATER_EFFORT_SHARE = 0.5;

    private static final double QUICK_EFFORT_SHARE = 0.2;

    /** The design so far, with its services in the order of the search. */
    private record Draft(
            List<ExistingChannel> existing,
            Allocation allocation,
            List<ServiceState> services,
            List<Design.Year> years) {}

    private final DesignProblem problem;
    private final Horizon horizon;
    private final Strategy strategy;
    private final Job job;

    public DesignRun(DesignProblem problem, Strategy strategy, Job job) {
        this.problem = problem;
        this.strategy = strategy;
        this.job = job;
        horizon = problem.horizon();
    }

    /**
     * Runs the design.
     *
     * @param powers of the links in service
     * @param items what is on the bill
     * @param cellPrice in cheapest transceivers, what restored carriers are charged for one cell of one link, to leave room for their detours
     */
    public Design design(List<LinkPower> powers, List<BillItem> items, Tariff tariff, double cellPrice) {
        ReachModel model = problem.cache().model(problem.scenario(), problem.graph(), powers);
        CostFunction costs = new CostFunction(items, tariff, model, powers, job);
        Restorer restorer = new Restorer(problem, model, costs, cellPrice);
        Set<LinkBand> foreseen = litForRestoration(model, costs, restorer);
        Draft draft = firstYear(model, costs, restorer, foreseen);
        for (int year = horizon.firstYear() + 1; year <= horizon.lastYear(); year++) {
            designYear(draft, year, horizon.lastYear(), LATER_EFFORT_SHARE);
        }
        Allocation allocation = draft.allocation;
        List<ServiceState> services = draft.services;
        CBandRetuning retuning = new CBandRetuning(model, allocation.spectrum());
        services.forEach(
                state -> state.replaceFixed(carrier -> state.isSettled(carrier) ? carrier : retuning.retune(carrier)));

        new MarginRaising(allocation, retuning, problem.scenario().settings().get(Setting.MARGIN_GOAL_DB))
                .run(services, job);
        RestorationPlanner restoration =
                new RestorationPlanner(restorer, allocation.spectrum(), allocation.shared(), services);
        restoration.sketch("Planning restoration for " + strategy.label(), job);
        foreseen.forEach(band -> allocation.shared().changeChannel(band, -1));
        restoration.improve(job);
        Standby standby = restoration.standby();
        Bill bill = new Bill(
                costs,
                model,
                horizon,
                draft.existing,
                services.stream().flatMap(state -> state.fixed().stream()).toList(),
                standby);
        CostFunction billed = bill.costs();
        Allocation priced = new Allocation(
                model,
                billed,
                bill.leastCosts(allocation.least()),
                allocation.spectrum(),
                new RunningCost(billed, model, draft.existing));
        services.forEach(state -> state.fixed().forEach(priced.shared()::add));
        standby.detours().forEach(detour -> priced.shared().changeDetour(detour, 1));
        priced.shared().setYearsLeft(horizon.count());
        Map<Service.Key, List<RestorationPlanner.Planned>> planned = restoration.planned();
        DesignedServices finished = new DesignedServices(priced);
        Map<Service.Key, DesignedService> designed = services.stream()
                .collect(Collectors.toMap(
                        state -> state.service().key(),
                        state -> finished.of(
                                state, planned.getOrDefault(state.service().key(), List.of()))));
        List<DesignedService> listed =
                problem.services().stream().map(Service::key).map(designed::get).toList();
        return new Design(
                strategy,
                listed,
                bill.purchases(listed),
                List.copyOf(draft.years),
                bill.lit(),
                powers,
                model.quality(),
                bill.basis(listed),
                restoration.pools());
    }

    /**
     * Carriers that are chosen for later years too may take spectrum that the first year needs. So where anything finds no
     * room, the first year is designed as it would be alone.
     */
    private Draft firstYear(ReachModel model, CostFunction costs, Restorer restorer, Set<LinkBand> foreseen) {
        Draft draft = start(model, costs, restorer, foreseen, horizon.lastYear());
        designYear(draft, horizon.firstYear(), horizon.lastYear(), 1);
        if (horizon.count() > 1 && draft.services.stream().anyMatch(DesignRun::wantsCarriers)) {
            draft = start(model, costs, restorer, foreseen, horizon.firstYear());
            designYear(draft, horizon.firstYear(), horizon.firstYear(), 1);
        }
        return draft;
    }

    /**
     * The search saves amplifiers by crowding carriers onto few links, but restoration lights a second way to every node all the
     * same. So where most services are restored, a quick design of the first year finds the bands that will be lit, and
     * the search takes those as free.
     */
    private Set<LinkBand> litForRestoration(ReachModel model, CostFunction costs, Restorer restorer) {
        if (problem.scenario().brief().amplifiersExist()
                || 2
                                * problem.services().stream()
                                        .filter(each -> each.protection().restores())
                                        .count()
                        <= problem.services().size()) {
            return Set.of();
        }
        Draft quick = start(model, costs, restorer, Set.of(), horizon.firstYear());
        designYear(quick, horizon.firstYear(), horizon.firstYear(), QUICK_EFFORT_SHARE);
        RestorationPlanner restoration = new RestorationPlanner(
                restorer, quick.allocation.spectrum(), quick.allocation.shared(), quick.services);
        restoration.sketch("Foreseeing restoration for " + strategy.label(), job);
        return Stream.concat(
                        quick.services.stream().flatMap(state -> state.fixed().stream()),
                        restoration.standby().detours().stream())
                .flatMap(carrier -> carrier.linkBands().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** With only the carriers that are locked or kept, and these bands lit for nothing. */
    private Draft start(
            ReachModel model, CostFunction costs, Restorer restorer, Set<LinkBand> foreseen, int farthestYear) {
        FixedChannels fixed = new FixedChannels(problem, model);
        List<ExistingChannel> existing = fixed.existing();
        Allocation allocation = Allocation.of(
                model, costs, existing, problem.scenario().settings().get(Setting.RESERVE_PERCENT));
        List<ServiceState> services = job.map(
                "Finding routes for " + strategy.label(),
                problem.services().stream()
                        .sorted(Services.searchOrder(problem.graph().topology()))
                        .toList(),
                service -> restorer.prepare(new ServiceState(problem, model, service)));
        foreseen.forEach(band -> allocation.shared().changeChannel(band, 1));
        fixed.assignLocked(services).forEach(allocation::add);
        new KeptCarriers(problem, allocation, services).assign();
        services.forEach(state -> state.startYear(horizon.firstYear(), farthestYear));
        DisjointGroups.pin(services, problem, allocation.least());
        return new Draft(existing, allocation, services, new ArrayList<>());
    }

    private static boolean wantsCarriers(ServiceState state) {
        return !state.isPlaced() && state.routes().canCarry(state.asked().largestCircuitGbps());
    }

    /** With the needs up to the farthest year in mind. */
    private void designYear(Draft draft, int year, int farthestYear, double effortShare) {
        Allocation allocation = draft.allocation;
        List<ServiceState> services = draft.services;
        services.forEach(state -> state.startYear(year, farthestYear));
        allocation.shared().setYearsLeft(farthestYear - year + 1);
        List<ServiceState> wanting =
                services.stream().filter(DesignRun::wantsCarriers).toList();
        String stage = "Designing " + strategy.label() + (horizon.count() > 1 ? ", " + horizon.label(year) : "");

        new NeighborhoodSearch(allocation, wanting, year, job).run(stage, effortShare);
        if (problem.scenario().brief().accepted().mayMove()) {
            services.forEach(ServiceState::allowMoves);
            List<ServiceState> open = services.stream()
                    .filter(state -> !state.tentative().isEmpty() || wantsCarriers(state))
                    .toList();
            new NeighborhoodSearch(allocation, open, year, job).revise(stage, effortShare);
        }
        for (ServiceState state : services) {
            job.checkCancelled();
            state.endYear();
            if (state.isPlaced()) {
                state.setObstacle(null);
            } else if (state.obstacle() == null) {
                state.setObstacle(new Diagnosis(problem, allocation, state, year).obstacle());
            }
        }
        draft.years.add(new Design.Year(
                year,
                services.stream().mapToDouble(state -> state.asked().gbps()).sum(),
                services.stream().mapToDouble(state -> state.carried().gbps()).sum()));
    }
}
