package org.spanwise.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanwise.Networks;
import org.spanwise.model.AmplifierSite;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Link;
import org.spanwise.model.OutsidePlant;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Span;
import org.spanwise.model.Strategy;
import org.spanwise.study.Studies;
import org.spanwise.work.Job;

class CommissioningTest {
    private static Scenario field(Link link) {
        Scenario base = Networks.scenario("AB 100");
        return base.withSettings(Assumptions.FIELD.applyTo(base.settings()))
                .withTopology(base.topology().withLink(link));
    }

    private static Link huts() {
        return Link.of(0, 0, 1, 1)
                .withSpans(List.of(Span.of(20), Span.of(90), Span.of(45)))
                .withPlant(OutsidePlant.UNKNOWN.withSites(List.of(new AmplifierSite(0, "Hut", null))));
    }

    private static LinkPower power(Scenario scenario, Strategy strategy) {
        return new Studies()
                .power(scenario, List.of(strategy), Job.unwatched())
                .results()
                .get(0)
                .links()
                .get(0);
    }

    private static List<AmplifierRow> rows(Scenario scenario, int from) {
        return new Commissioning(scenario).from(from, power(scenario, Strategy.FLP));
    }

    @Test
    void bothDirectionsRunFromBoosterToPreamplifierPastTheSameSites() {
        Function<AmplifierRow, String> stop = row -> row.place().role().label() + " "
                + row.place().site() + " > " + row.place().toward();
        assertThat(rows(field(huts()), 0).stream().map(stop).distinct())
                .containsExactly("Booster A > B", "In-line Hut > B", "In-line Site 2 > B", "Preamplifier B > B");
        assertThat(rows(field(huts()), 1).stream().map(stop).distinct())
                .containsExactly("Booster B > A", "In-line Site 2 > A", "In-line Hut > A", "Preamplifier A > A");
    }

    @ParameterizedTest
    @ValueSource(doubles = {24, 17})
    void attenuatorsKeepTheGainAtTheMinimumAndTheLaunchPowerAsPlanned(double limitDbm) {
        Scenario scenario = field(huts());
        scenario = scenario.withSettings(scenario.settings().with(Setting.OUTPUT_LIMIT_DBM, limitDbm));
        for (Strategy strategy : List.of(Strategy.FLP, Strategy.FRP)) {
            LinkPower power = power(scenario, strategy);
            List<AmplifierRow> rows = new Commissioning(scenario).from(1, power);
            List<AmplifierSetting> needed = IntStream.range(0, 3)
                    .boxed()
                    .flatMap(n -> power.reversed().amplifierAfter(n).stream())
                    .toList();
            assertThat(needed).anyMatch(setting -> setting.meanGainDb() < 9.5);
            for (int i = 0; i < needed.size(); i++) {
                AmplifierRow row = rows.get(i + 3);
                assertThat(row.setting().meanGainDb()).isGreaterThanOrEqualTo(10);
                assertThat(row.setting().outputDbm()).isLessThanOrEqualTo(limitDbm + 1e-6);
                assertThat(row.setting().outputDbm() - row.attenuators().afterDb())
                        .isCloseTo(needed.get(i).outputDbm(), within(1e-9));
            }
        }
    }

    @Test
    void withOneChannelTheLevelsAddUpAlongTheLink() {
        List<AmplifierRow> rows = rows(
                Networks.withChannels(
                        field(Link.of(0, 0, 1, 1).withSpans(List.of(Span.of(20).withMeasuredLossDb(6.0)))), 1),
                0);
        AmplifierRow booster = rows.get(0);
        AmplifierRow last = rows.get(1);
        assertThat(booster.setting().outputDbm() - booster.inputDbm()).isCloseTo(20, within(1e-9));
        assertThat(last.attenuators().beforeDb()).isCloseTo(4, within(1e-9));
        // The channel lies 11 nm from where the loss was measured.
        assertThat(booster.setting().outputDbm() - 6 - 4).isCloseTo(last.inputDbm(), within(0.1));
        assertThat(last.inputDbm() + last.setting().meanGainDb())
                .isCloseTo(last.setting().outputDbm(), within(1e-9));
    }

    @Test
    void withNoBoosterTheNodeStillGetsItsLaunchPowerAndTilt() {
        Scenario scenario = Networks.scenario("AB 240");
        List<AmplifierRow> rows = new Commissioning(scenario).from(0, power(scenario, Strategy.FRP));
        assertThat(rows).hasSize(4 * 3);
        AmplifierRow start = rows.get(1);
        assertThat(start.place().role()).isEqualTo(AmplifierRow.Role.NO_BOOSTER);
        assertThat(start.setting().meanGainDb()).isNaN();
        assertThat(start.setting().outputDbm()).isCloseTo(rows.get(4).setting().outputDbm(), within(1e-9));
        assertThat(start.outputTiltDb()).isGreaterThan(1);
    }

    @Test
    void theWayBackOverEqualSpansIsAsIfItWereWorkedOut() {
        Scenario scenario = field(Link.of(0, 0, 1, 250));
        LinkPower power = power(scenario, Strategy.FRP);
        Commissioning commissioning = new Commissioning(scenario);
        assertThat(commissioning.bothWays(power))
                .isEqualTo(Stream.of(0, 1)
                        .flatMap(node -> commissioning.from(node, power).stream())
                        .toList());
    }
}
