package org.spanwise.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spanwise.Networks;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Band;
import org.spanwise.model.Link;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.Strategy;
import org.spanwise.model.Units;
import org.spanwise.physics.PlainSpan;
import org.spanwise.physics.SpanState;
import org.spanwise.study.Studies;
import org.spanwise.work.Job;

class PathQualityTest {
    private static final Job JOB = new Job(1, progress -> {});
    private static final Settings FIELD = Assumptions.FIELD.applyTo(Settings.PUBLISHED);

    private static List<LinkPower> powers(Scenario scenario, Strategy strategy) {
        return new Studies()
                .power(scenario, List.of(strategy), JOB)
                .results()
                .get(0)
                .links();
    }

    @Test
    void equalSpansAddTheirNoiseAndEachNodeItsPenalty() {
        Scenario scenario = Networks.scenario("AB 160", "BC 80");
        List<LinkPower> powers = powers(scenario, Strategy.FLP);
        double span = Units.fromDb(-powers.get(1).spans().get(0).state().gsnrDb()[100]);
        double[] gsnrDb = new PathQuality(scenario.settings().with(Setting.PDL_DB, 0.5), powers)
                .gsnrDb(new Route(List.of(0, 1, 2), List.of(0, 1), 240));
        assertThat(gsnrDb[100])
                .isCloseTo(
                        -10 * Math.log10(3 * span + Math.pow(10, -3.6)) - 0.1 - 1 - 0.25 * Math.sqrt(3), within(1e-9));
    }

    @Test
    void aBoosterAddsItsNoiseAgainstItsOutput() {
        Scenario scenario = Networks.scenario("AB 80").withSettings(FIELD);
        NoiseBudget budget = new PathQuality(FIELD, powers(scenario, Strategy.FIXED))
                .budget(Route.of(scenario.topology().link(0)), 0);
        assertThat(budget.hops().get(0).boosterRatio())
                .isCloseTo(
                        Math.pow(10, 0.5) * 6.62607015e-34 * 184.5375e12 * 64e9 * 99 / (1e-3 * Math.pow(10, 0.035)),
                        withinPercentage(1e-6));
    }

    @Test
    void interferenceGrowsWithTheDispersionOfEarlierSpans() {
        Scenario scenario = Networks.scenario("AB 4000").withSettings(FIELD);
        List<LinkPower> powers = powers(scenario, Strategy.FLP);
        SpanState span = powers.get(0).spans().get(0).state();
        PlainSpan plain = new PlainSpan(span.setup(), 80);
        double expected = IntStream.range(0, 50)
                .mapToDouble(earlier -> {
                    double ps2 = earlier * plain.beta(200, 200) * 80e3 * 1e24;
                    return span.interference().self()[200] * plain.rho(true, ps2)
                            + span.interference().cross()[200] * plain.rho(false, ps2);
                })
                .sum();
        assertThat(new PathQuality(FIELD, powers)
                        .budget(Route.of(scenario.topology().link(0)), 200)
                        .hops()
                        .get(0)
                        .nliRatio())
                .isCloseTo(expected, withinPercentage(0.02));
    }

    @Test
    void theWorseDirectionCountsWhicheverEndIsNamedFirst() {
        Scenario plain = Networks.scenario("AB 1", "BC 40").withSettings(FIELD);
        Scenario scenario = plain.withTopology(
                plain.topology().withLink(plain.topology().link(0).withSpans(List.of(Span.of(30), Span.of(120)))));
        PathQuality quality = new PathQuality(FIELD, powers(scenario, Strategy.FRP));
        Route there = new Route(List.of(0, 1, 2), List.of(0, 1), 190);
        assertThat(quality.gsnrDb(there))
                .containsExactly(quality.gsnrDb(new Route(List.of(2, 1, 0), List.of(1, 0), 190)), within(1e-9));
        assertThat(quality.budget(there, 5).gsnrDb()).isCloseTo(quality.gsnrDb(there)[5], within(1e-9));
    }

    @Test
    void anAmplifierDeliversTheNextSpansLaunchPower() {
        Scenario plain = Networks.scenario("AB 1");
        Scenario scenario = plain.withTopology(
                plain.topology().withLink(plain.topology().link(0).withSpans(List.of(Span.of(50), Span.of(100)))));
        LinkPower link = powers(scenario, Strategy.FLP).get(0);
        AmplifierSetting first = link.amplifierAfter(0).get(2);
        assertThat(first.outputDbm()).isCloseTo(link.spans().get(1).powerDbm() + 10 * Math.log10(108), within(1e-9));
        assertThat(first.meanGainDb())
                .isCloseTo(
                        link.spans().get(1).powerDbm()
                                - Arrays.stream(link.spans().get(0).state().receivedDbm(), 160, 268)
                                        .average()
                                        .orElseThrow(),
                        within(1e-9));
        assertThat(first.tiltDb()).isPositive();
    }

    @Test
    void eachRulePicksTheLevelFromItsOwnGsnr() {
        Settings settings = Settings.PUBLISHED.withBands(
                List.of(new Band("L", 186, 0.15, 5, 35, true), new Band("C", 192, 0.15, 5, 35, true)));
        Lightpath path = new Lightpath(1, Route.of(Link.of(0, 0, 1, 1)), new double[] {19.3, 12.5, 8.39, 3.4});
        assertThat(path.levels(settings, ModulationRule.CBG)).containsExactly(6, 4, 2, 0);
        assertThat(path.levels(settings, ModulationRule.WPB)).containsExactly(4, 4, 0, 0);
        assertThat(path.levels(settings, ModulationRule.WAB)).containsExactly(0, 0, 0, 0);
    }
}
