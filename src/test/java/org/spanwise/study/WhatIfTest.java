package org.spanwise.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.spanwise.Networks;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Demand;
import org.spanwise.model.Link;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.network.LinkPower;
import org.spanwise.network.Pair;
import org.spanwise.study.findings.BlockingFindings;
import org.spanwise.study.findings.LightpathFindings;
import org.spanwise.study.findings.WhatIfFindings;
import org.spanwise.traffic.Placement;
import org.spanwise.traffic.Throughput;
import org.spanwise.work.Job;

class WhatIfTest {
    private static final Job JOB = Job.unwatched();
    private static final Variant FLP = Variant.of(Strategy.FLP);
    private static final Variants ONLY_FLP = Variants.of(List.of(Strategy.FLP));
    /** A triangle with D hanging from C. */
    private static final Scenario KITE =
            Networks.withChannels(Networks.scenario("AB 1500", "BC 1700", "CA 2100", "CD 950"), 40);

    private final Studies studies = new Studies();

    private static Throughput freshRun(Scenario scenario) {
        return new Studies().blocking(scenario, ONLY_FLP, JOB).results().get(0).throughput();
    }

    @Test
    void cuttingABridgeStrandsExactlyThePairsAcrossIt() {
        CutStudy study = studies.cuts(KITE, FLP, JOB);
        CutStudy.Cut worst = study.cuts().get(0);
        assertThat(worst.link().id()).isEqualTo(3);
        assertThat(worst.stranded()).containsExactly(new Pair(0, 3), new Pair(1, 3), new Pair(2, 3));
        // Degrees 2, 2, 3 and 1 weigh the pairs 4, 6, 2, 6, 2 and 3.
        assertThat(worst.strandedShare()).isCloseTo(7.0 / 23, within(1e-12));
        assertThat(worst.lost().tbps()).isZero();
        assertThat(study.cuts().subList(1, 4)).allSatisfy(cut -> {
            assertThat(cut.stranded()).isEmpty();
            assertThat(cut.lost())
                    .isEqualTo(freshRun(KITE)
                            .minus(freshRun(KITE.withTopology(
                                    KITE.topology().withLink(cut.link().withInService(false))))));
        });
        assertThat(WhatIfFindings.of(study).headline())
                .isEqualTo("Under FLP, the worst cut is C – D, which strands 30.4% of the traffic.");
    }

    @Test
    void cutsThatAffectTheSamePairsEachCostWhatAFreshRunLoses() {
        Scenario ring =
                Networks.withChannels(Networks.scenario("AB 700", "BC 800", "CD 950", "DA 1100", "AC 2100"), 20);
        // B only passes light on, so its two links are in series. Every pair has a path over every link.
        Scenario scenario = ring.withTopology(ring.topology().withCoreNodes(Set.of(0, 2, 3)));
        Set<Integer> done = ConcurrentHashMap.newKeySet();
        CutStudy study = studies.cuts(scenario, FLP, new Job(2, progress -> {
            if (progress.stage().equals("Cutting links")) {
                done.add(progress.done());
            }
        }));
        Throughput uncut = freshRun(scenario);
        assertThat(study.cuts()).extracting(cut -> cut.link().id()).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
        assertThat(study.cuts())
                .allSatisfy(cut -> assertThat(cut.lost())
                        .isEqualTo(uncut.minus(freshRun(scenario.withTopology(
                                scenario.topology().withLink(cut.link().withInService(false)))))));
        assertThat(study.cuts().stream().map(CutStudy.Cut::lost).distinct()).hasSize(4);
        assertThat(done).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
    }

    @Test
    void cutsWithRegeneratorsUnderTheFieldAssumptionsCostWhatAFreshRunLoses() {
        Scenario mesh = FieldChecked.inField(Networks.withChannels(
                Networks.scenario("AB 7000", "BC 7200", "CD 6900", "DE 7100", "EA 7400", "AC 7700", "BD 7600"), 8));
        Scenario scenario = mesh.withOperation(mesh.operation().withRegenerate(true));
        assertThat(studies.lightpaths(scenario, List.of(Strategy.FLP), JOB)
                        .results()
                        .get(0)
                        .pathsAsRun(scenario, FLP.modulationRule()))
                .anyMatch(path -> !path.parts().isEmpty());
        Throughput uncut = freshRun(scenario);
        assertThat(studies.cuts(scenario, FLP, JOB).cuts())
                .hasSize(7)
                .allSatisfy(cut -> assertThat(cut.lost())
                        .isEqualTo(uncut.minus(freshRun(scenario.withTopology(
                                scenario.topology().withLink(cut.link().withInService(false)))))));
    }

    @Test
    void eachReasonForABlockedDemandAppears() {
        Scenario scenario = Networks.withChannels(
                        Networks.withDeadLink(Networks.scenario("AB 50", "BC 300", "DE 50"), 1), 3)
                .withDemands(List.of(
                        new Demand(0, 1, 100),
                        new Demand(1, 0, 1100),
                        new Demand(0, 1, 800),
                        new Demand(1, 2, 100),
                        new Demand(0, 3, 100)));
        DemandStudy study = studies.place(scenario, FLP, JOB);
        assertThat(study.placements())
                .extracting(Placement::status)
                .containsExactly(
                        Placement.Status.PLACED,
                        Placement.Status.PLACED,
                        Placement.Status.NO_FREE_SPECTRUM,
                        Placement.Status.NO_USABLE_CHANNEL,
                        Placement.Status.NO_ROUTE);
        Placement largest = study.placements().get(1);
        assertThat(largest.channels()).extracting(Placement.Channel::index).containsExactly(0, 1);
        assertThat(largest.marginDb())
                .isCloseTo(Math.min(largest.path().gsnrDb()[0], largest.path().gsnrDb()[1]) - 19.3, within(1e-12));
        assertThat(study.placements().get(0).channels())
                .extracting(Placement.Channel::index)
                .containsExactly(1);
        assertThat(WhatIfFindings.of(study).headline())
                .isEqualTo(
                        "By the paper's modulation table, under FLP, 2 of 5 demands are placed: 1200 of 2200 Gb/s, on 4 line cards.");
    }

    @Test
    void aSweepsPointEqualsTheSingleRunAtThatValue() {
        SweptSetting setting = SweptSetting.named(KITE.settings(), "max-span-km");
        Sweep sweep = studies.sweep(KITE, setting, setting.values(60, 100, 3), ONLY_FLP, JOB);
        Outcome last = sweep.points().get(2).outcomes().get(0);
        assertThat(last.throughput())
                .isEqualTo(freshRun(KITE.withSettings(KITE.settings().with(Setting.MAX_SPAN_KM, 100))));
        assertThat(last.amplifiers()).isEqualTo(2 * (15 + 17 + 21 + 10));
    }

    @Test
    void aSweepOfFixedPowerBringsTheFixedStrategy() {
        SweptSetting setting = SweptSetting.named(KITE.settings(), "power-dbm");
        assertThat(studies.sweep(KITE, setting, List.of(-8.0, 0.0), ONLY_FLP, JOB)
                        .points()
                        .get(0)
                        .outcomes())
                .extracting(outcome -> outcome.variant().strategy())
                .containsExactly(Strategy.FIXED, Strategy.FLP);
    }

    @Test
    void appliedAdviceGivesTheGainItPromised() {
        Link listed = KITE.topology()
                .link(3)
                .withSpans(List.of(Span.of(60), Span.of(140).withMeasuredLossDb(36.0), Span.of(80)));
        Scenario scenario = KITE.withTopology(KITE.topology().withLink(listed));
        AdviceStudy study = studies.advise(scenario, FLP, 4, JOB);
        AdviceStudy.Advice best = study.advice().get(0);
        assertThat(best.ranked()).isTrue();
        assertThat(best.changed().spans()).extracting(Span::lengthKm).containsExactly(60.0, 70.0, 70.0, 80.0);
        assertThat(study.advice())
                .hasSize(4)
                .allSatisfy(
                        advice -> assertThat(freshRun(advice.applyTo(scenario)).minus(freshRun(scenario)))
                                .isEqualTo(advice.gain()));
    }

    @Test
    void scenariosAreComparedByTheirInputsAndOnTheSameRequests() {
        Scenario worse = KITE.withName("Worse")
                .withSettings(KITE.settings().withBand(KITE.settings().band("C").withNoiseFigureDb(9)));
        Comparison comparison = studies.compare(List.of(KITE, KITE.withName("Copy"), worse), ONLY_FLP, JOB);
        assertThat(comparison.differences())
                .containsExactly(new Comparison.Difference("Noise figure, C", List.of("4.5 dB", "4.5 dB", "9 dB")));
        assertThat(comparison.gain(1, 0).batchTbps()).containsOnly(0.0);
        assertThat(WhatIfFindings.of(comparison).details().get(0))
                .matches(".*Copy carries .* \\(the same\\); Worse, which differs in .*, carries .*% less\\)\\.");
    }

    @Test
    void theBandSetsGrowFromC() {
        assertThat(BandSets.scenarios(Networks.scenario("AB 50")))
                .extracting(Scenario::name)
                .containsExactly("C", "L+C", "L+C+S");
    }

    @Test
    void anEditRecomputesOnlyTheSpansThatChanged() {
        List<LinkPower> before =
                studies.power(KITE, List.of(Strategy.FLP), JOB).results().get(0).links();
        Scenario edited = KITE.withTopology(
                KITE.topology().withLink(KITE.topology().link(0).withLength(1234, false)));
        List<LinkPower> after = studies.power(edited, List.of(Strategy.FLP), JOB)
                .results()
                .get(0)
                .links();
        assertThat(after.get(1).spans().get(0)).isSameAs(before.get(1).spans().get(0));
        assertThat(after.get(0).spans().get(0))
                .isNotSameAs(before.get(0).spans().get(0));
    }

    @Test
    void tooMuchGainAndAFixedPowerOverTheCapAreFlagged() {
        Settings settings = Settings.PUBLISHED.with(Setting.MAX_SPAN_KM, 300).with(Setting.FIXED_POWER_DBM, 7);
        assertThat(studies.power(
                                Networks.scenario("AB 20", "BC 200").withSettings(settings),
                                List.of(Strategy.FIXED),
                                JOB)
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning.message())
                                .isEqualTo("The fixed power of 7 dBm breaks the power cap of 6 dBm."),
                        warning -> assertThat(warning.linkId()).isEqualTo(1));
    }

    @Test
    void aSweepSaysWhereItAsksTooMuchOfTheAmplifiers() {
        Sweep sweep = studies.sweep(
                KITE, SweptSetting.named(KITE.settings(), "max-span-km"), List.of(80.0, 200.0), ONLY_FLP, JOB);
        assertThat(WhatIfFindings.of(sweep).details())
                .singleElement()
                .asString()
                .startsWith("At 200 km: A span of A – B needs");
    }

    @Test
    void cutsThatCostTheSameShareARank() {
        // Every link of a chain of transit nodes carries the same lightpaths.
        Scenario ring = Networks.withChannels(Networks.scenario("AC 300", "CD 300", "DB 300", "AB 5000"), 40);
        Scenario ends = ring.withTopology(new Topology(
                Coordinates.DRAWING,
                ring.topology().nodes().stream()
                        .map(node -> node.withCore(node.id() < 2))
                        .toList(),
                ring.topology().links()));
        CutStudy study = studies.cuts(ends, FLP, JOB);
        assertThat(study.ranks()).containsExactly(1, 1, 1, 4);
        assertThat(WhatIfFindings.of(study).details()).first().isEqualTo("As bad, within the noise: 2 other cuts.");
    }

    @Test
    void aScenarioWithOtherLinksKeepsTheFirstOnesRequests() {
        // A cable that is out of service changes two degrees, and nothing else.
        Scenario spare = KITE.withName("Spare")
                .withTopology(Networks.topology("AB 1500", "BC 1700", "CA 2100", "CD 950", "AD 900"));
        spare = spare.withTopology(
                spare.topology().withLink(spare.topology().link(4).withInService(false)));
        Comparison comparison = studies.compare(List.of(KITE, spare), ONLY_FLP, JOB);
        assertThat(freshRun(spare)).isNotEqualTo(freshRun(KITE));
        assertThat(comparison.gain(1, 0).batchTbps()).containsOnly(0.0);
        assertThat(WhatIfFindings.of(comparison).text()).contains("Spare is given the requests of Base");
    }

    @Test
    void theBridgeIsNamedAsTheBottleneck() {
        Scenario bridged = Networks.withChannels(
                Networks.scenario("AB 80", "BC 80", "CA 80", "CD 80", "DE 80", "EF 80", "FD 80"), 40);
        BlockingStudy study = studies.blocking(bridged, ONLY_FLP, JOB);
        assertThat(study.fullestFirst().get(0).id()).isEqualTo(3);
        assertThat(BlockingFindings.of(study).text()).contains("the fullest link is C – D");
    }

    @Test
    void aPairsFindingFollowsTheChosenPath() {
        LightpathStudy study = studies.lightpaths(KITE, new Pair(0, 1), List.of(Strategy.FLP), JOB);
        assertThat(LightpathFindings.of(study, ModulationRule.CBG, null, 2).headline())
                .endsWith("on path 2 of A – B, 3800 km.");
    }
}
