package org.spanwise.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.study.internal.RealLineCheck;
import org.spanwise.work.Job;

/** Puts the {@link Overview} together from the other studies, stage by stage. */
record Overviews(Studies studies, SpanOptimizer optimizer, Lightpaths lightpaths) {
    Overview of(Scenario scenario, Variants variants, Job job, Consumer<Overview> soFar) {
        List<Strategy> first = NetworkTuning.before(variants.strategies());
        if (!first.isEmpty()) {
            soFar.accept(underOneSet(scenario, variants.withStrategies(first), job));
        }
        Overview own = underOneSet(scenario, variants, job);
        soFar.accept(own);
        Optional<Overview> field = Studies.underField(scenario, under -> underOneSet(under, variants, job));
        BlockingStudy loaded = own.blocking().own();
        PowerStudy power = own.power().own();
        field.ifPresent(found -> soFar.accept(beside(own, loaded, power, field)));
        Overview advised = beside(
                own,
                studies.withAdvice(loaded, job),
                power.withRetuning(new Retuner(optimizer, power, job).simulated(lightpaths, loaded)),
                field);
        soFar.accept(advised);
        return onRealLines(scenario, variants, job).map(advised::withRealLines).orElse(advised);
    }

    /** Empty too where a real line has no solution, as with strong pumps: the scenario as it is set keeps its overview. */
    private Optional<RealLineCheck> onRealLines(Scenario scenario, Variants variants, Job job) {
        try {
            return RealLineCheck.of(scenario, variants, new RealLineCheck.Work() {
                @Override
                public NetworkPower power(Scenario set, List<Link> links, Strategy strategy) {
                    return studies.power(set, links, strategy, job);
                }

                @Override
                public BlockingStudy simulate(Scenario set, Variants tried) {
                    return Blocking.study(lightpaths, set, set, tried, job, partial -> {});
                }
            });
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    Overview underOneSet(Scenario scenario, Variants variants, Job job) {
        FieldChecked<BlockingStudy> loaded = new FieldChecked<>(
                optimizer.network().withGain(studies.loaded(scenario, variants, job, partial -> {}), variants, job),
                null);
        FieldChecked<PowerStudy> power = new FieldChecked<>(studies.power(scenario, variants.strategies(), job), null);
        try {
            return scenario.demands().isEmpty()
                    ? new Overview(loaded, power)
                    : new Overview(
                            loaded,
                            power,
                            new FieldChecked<>(studies.design(scenario, variants.strategies(), job), null),
                            "");
        } catch (InputException e) {
            return new Overview(loaded, power, null, String.valueOf(e.getMessage()));
        }
    }

    private static Overview beside(Overview own, BlockingStudy loaded, PowerStudy power, Optional<Overview> field) {
        FieldChecked<DesignStudy> design = own.design();
        return new Overview(
                new FieldChecked<>(
                        loaded, field.map(each -> each.blocking().own()).orElse(null)),
                new FieldChecked<>(power, field.map(each -> each.power().own()).orElse(null)),
                design == null
                        ? null
                        : new FieldChecked<>(
                                design.own(),
                                field.map(Overview::design)
                                        .map(FieldChecked::own)
                                        .orElse(null)),
                own.whyNoDesign());
    }
}
