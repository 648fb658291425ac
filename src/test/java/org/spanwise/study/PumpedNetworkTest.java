package org.spanwise.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spanwise.Networks;
import org.spanwise.io.table.Table;
import org.spanwise.model.Link;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.PathRule;
import org.spanwise.model.Pumps;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Span;
import org.spanwise.model.SpanEquipment;
import org.spanwise.model.Strategy;
import org.spanwise.model.Units;
import org.spanwise.network.LinkPower;
import org.spanwise.network.PathQuality;
import org.spanwise.network.Route;
import org.spanwise.report.tables.PumpTables;
import org.spanwise.report.tables.WhatIfTables;
import org.spanwise.study.findings.PumpFindings;
import org.spanwise.work.Job;

class PumpedNetworkTest {
    private static final Job JOB = Job.unwatched();
    private static final Pumps ONE = Pumps.parse("205:300");
    private static final List<Strategy> FLP = List.of(Strategy.FLP);
    private final Studies studies = new Studies();

    private static Scenario ring() {
        Scenario ring = Networks.withChannels(Networks.scenario("AB 150", "BC 70", "CD 240", "DA 90"), 8);
        return ring.withSettings(ring.settings().with(Setting.RUNS, 20));
    }

    private static Scenario with(Scenario scenario, int link, UnaryOperator<Link> change) {
        return scenario.withTopology(
                scenario.topology().withLink(change.apply(scenario.topology().link(link))));
    }

    private NetworkPower power(Scenario scenario, Strategy strategy) {
        return studies.power(scenario, List.of(strategy), JOB).results().get(0);
    }

    @Test
    void aSpansPumpsBeatItsLinksWhichBeatTheScenarios() {
        Scenario scenario =
                ring().withSettings(ring().settings().withPumps(ONE).with(Setting.PUMP_ABOVE_LOSS_DB, 14.5));
        assertThat(power(scenario, Strategy.FLP).links())
                .extracting(LinkPower::pumpUnits)
                .containsExactly(4, 0, 6, 0);

        scenario = with(
                scenario,
                1,
                link -> link.withEquipment(link.equipment().withOfSpans(SpanEquipment.USUAL.withPumps(ONE, null))));
        scenario = with(scenario, 2, link -> link.withSpanEquipment(1, 80, own -> own.withPumps(Pumps.NONE)));
        assertThat(power(scenario, Strategy.FLP).links())
                .extracting(LinkPower::pumpUnits)
                .containsExactly(4, 1, 4, 0);

        Comparison comparison = studies.compare(
                List.of(ring().withName("Plain"), scenario),
                Variants.of(new Variant(Strategy.FLP, ModulationRule.CBG, PathRule.MIN_MAX_F)),
                JOB);
        assertThat(comparison.outcomes())
                .extracting(outcomes -> outcomes.get(0).pumpUnits())
                .containsExactly(0L, 9L);
        assertThat(WhatIfTables.outcomes(comparison).columns())
                .extracting(Table.Column::name)
                .contains("Pump units");
        assertThat(comparison.differences())
                .flatExtracting(each -> each.values())
                .contains("205:300")
                .anyMatch(value -> value.contains("pumps 205:300 /"));
    }

    @Test
    void aLightpathCountsThePumpsNoiseAndItsWorseDirection() {
        UnaryOperator<SpanEquipment> both = own -> own.withPumps(ONE);
        Scenario pumped = with(
                ring(),
                0,
                link -> link.withSpans(List.of(Span.of(110), Span.of(40))).withSpanEquipment(0, 80, both));
        LinkPower link = power(pumped, Strategy.FLP).links().get(0);
        double raman = link.spans().get(0).state().ramanRatio()[3];
        double lumped = IntStream.range(0, 2)
                .mapToDouble(n -> link.spans().get(n).state().amplifierRatio()[3])
                .sum();
        assertThat(raman).isGreaterThan(lumped);
        double gsnrDb = new PathQuality(pumped.settings(), List.of(link)).gsnrDb(Route.of(link.link()))[3];
        assertThat(gsnrDb)
                .isLessThan(-Units.toDb(raman + lumped) - pumped.settings().get(Setting.AGING_MARGIN_DB));

        Scenario oneWay = with(pumped, 0, old -> old.withSpanEquipment(0, 80, own -> own.withPumps(ONE, null)));
        LinkPower half = power(oneWay, Strategy.FLP).links().get(0);
        assertThat(new PathQuality(oneWay.settings(), List.of(half)).gsnrDb(Route.of(half.link()))[3])
                .isLessThan(gsnrDb - 1);
        assertThat(PumpTables.ofNetwork(studies.power(oneWay, FLP, JOB)).table().rows())
                .hasSize(1);
        assertThat(half.link().startingAt(half.link().to()).spans().get(1).equipment())
                .isEqualTo(SpanEquipment.USUAL.withPumps(null, ONE));
    }

    @Test
    void aCopyAsBuiltKeepsThePumpsThatWereChosen() {
        Scenario auto = ring().withSettings(ring().settings().withPumps(Pumps.AUTO));
        NetworkPower chosen = power(auto, Strategy.FLP);
        Scenario built = AsBuiltCopy.of(auto, chosen);
        NetworkPower kept = power(built.withSettings(ring().settings()), Strategy.AS_BUILT);
        assertThat(kept.pumpUnits()).isEqualTo(16);
        assertThat(kept.meanSpanCapacityTbps()).isCloseTo(chosen.meanSpanCapacityTbps(), within(0.01));
    }

    @Test
    void tooMuchGainIsOneWarningAndABadPumpNamesItsLink() {
        Scenario strong = ring().withSettings(ring().settings().withPumps(Pumps.parse("204:600,205:600")));
        assertThat(studies.power(strong, FLP, JOB).warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("on-off gain reaches", "3 more links", "Rayleigh");

        Scenario low =
                with(ring(), 1, link -> link.withSpanEquipment(0, 80, own -> own.withPumps(Pumps.parse("185:100"))));
        assertThatThrownBy(() -> power(low, Strategy.FLP)).hasMessageContainingAll("Link B – C", "Pump 1 at 185 THz");
    }

    @Test
    void adviceRanksPumpsOnTheWorstSpanThatHasNone() {
        Scenario scenario = with(ring(), 2, link -> link.withSpans(List.of(Span.of(50), Span.of(140), Span.of(50))));
        Variant variant = new Variant(Strategy.FLP, ModulationRule.CBG, PathRule.MIN_MAX_F);
        AdviceStudy study = studies.advise(scenario, variant, 1, JOB);
        AdviceStudy.Advice best = study.pumps().get(0);
        assertThat(study.pumps()).hasSize(4).allMatch(advice -> advice.gsnrGainDb() > 0);
        assertThat(best.changed().id()).isEqualTo(2);
        assertThat(study.pumpedSpan(best)).isEqualTo(1);
        assertThat(PumpFindings.advice(study).details()).last().asString().contains("span 2 of C – D");

        Scenario applied = best.applyTo(scenario);
        assertThat(power(applied, Strategy.FLP).pumpUnits()).isEqualTo(2);
        AdviceStudy next = studies.advise(applied, variant, 1, JOB);
        assertThat(next.pumps())
                .filteredOn(advice -> advice.changed().id() == 2)
                .singleElement()
                .matches(advice -> next.pumpedSpan(advice) == 0);
    }
}
