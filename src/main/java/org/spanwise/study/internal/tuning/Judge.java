package org.spanwise.study.internal.tuning;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spanwise.design.Design;
import org.spanwise.design.Designer;
import org.spanwise.model.Demand;
import org.spanwise.model.Link;
import org.spanwise.model.PathRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.model.internal.bill.BillBasis;
import org.spanwise.network.LinkPower;
import org.spanwise.physics.Vectors;
import org.spanwise.traffic.PathTable;
import org.spanwise.traffic.Simulation;
import org.spanwise.traffic.Throughput;
import org.spanwise.work.Job;

/** Judges powers by the real study, and not by the search's model of it. */
sealed interface Judge {
    Traffic traffic();

    /** Those whose power it needs. */
    List<Link> links();

    Merit of(List<LinkPower> powers, Stress stress, Job job);

    /** By the throughput of random traffic. The seed and the effort are those of {@code loading}. */
    record BySimulation(Traffic traffic, PathRule pathRule, Settings loading) implements Judge {
        private static final double OWN_SEED = -914_285_714_285_713.0;
        private static final int LINK_RUNS = 40_000;
        private static final int FEWEST_RUNS = 100;
        private static final int MOST_RUNS = 1000;
        private static final int MOST_REQUESTS = 200_000;

        /** On requests of its own, so that a simulation of the result is a fair test of it. */
        static BySimulation duringSearch(Traffic traffic, PathRule pathRule) {
            Scenario scenario = traffic.scenario();
            int runs = LINK_RUNS / Math.max(1, scenario.topology().links().size());
            return new BySimulation(
                    traffic,
                    pathRule,
                    scenario.withOperation(scenario.operation().withMostRequests(MOST_REQUESTS))
                            .settings()
                            .with(Setting.SEED, OWN_SEED)
                            .with(Setting.RUNS, Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, runs))));
        }

        @Override
        public List<Link> links() {
            return traffic.links();
        }

        @Override
        public Merit of(List<LinkPower> powers, Stress stress, Job job) {
            Scenario scenario = traffic.scenario();
            PathTable table = new PathTable(
                    scenario, traffic.connections(stress.applyTo(scenario.settings()), powers, job), traffic.rule());
            double[] weights = Vectors.product(traffic.weights(), stress.factors(traffic.weights().length));
            Simulation whole = new Simulation(table, pathRule, weights, loading);
            boolean blocked = whole.blockedFromStart();
            return new Merit(
                    blocked ? whole.unservableShare() : 0,
                    (blocked ? whole.amongServable() : Optional.of(whole))
                            .map(simulation -> simulation.throughput(job))
                            .orElse(new Throughput(0, List.of())),
                    Double.NaN,
                    BillBasis.LINE);
        }
    }

    /** By what the design of the demands places, and then by its cost. */
    record ByDesign(Traffic traffic, Scenario scenario) implements Judge {
        @Override
        public List<Link> links() {
            return scenario.topology().links().stream().filter(Link::inService).toList();
        }

        @Override
        public Merit of(List<LinkPower> powers, Stress stress, Job job) {
            List<Demand> demands = scenario.demands();
            double[] factors = stress.factors(demands.size());
            Scenario stressed = scenario.withSettings(stress.applyTo(scenario.settings()))
                    .withDemands(IntStream.range(0, factors.length)
                            .mapToObj(n -> scaled(demands.get(n), factors[n]))
                            .toList());
            Design design = new Designer(stressed).design(Strategy.NETWORK, powers, job.quiet());
            return new Merit(
                    Math.rint(design.offeredGbps() - design.placedGbps())
                            / Math.max(1, Math.rint(design.offeredGbps())),
                    new Throughput(design.placedGbps() / 1000, List.of()),
                    design.cost(),
                    design.basis());
        }

        private static Demand scaled(Demand demand, double factor) {
            return new Demand(
                    demand.from(), demand.to(), Math.min(Demand.RATE.max(), demand.gbps() * factor), demand.terms());
        }
    }
}
