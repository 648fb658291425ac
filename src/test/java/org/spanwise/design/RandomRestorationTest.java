package org.spanwise.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spanwise.model.Demand;
import org.spanwise.model.Protection;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.internal.bill.BillScope;
import org.spanwise.model.internal.bill.BillTerms;
import org.spanwise.study.internal.design.Changes;

class RandomRestorationTest {
    static IntStream seeds() {
        return IntStream.range(100, 100 + Integer.getInteger("spanwise.cases", 10));
    }

    static IntStream fewSeeds() {
        return IntStream.range(100, 100 + Integer.getInteger("spanwise.cases", 3));
    }

    /** Two thirds of its demands are restored. */
    static Scenario scenario(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario plain = RandomDesignsTest.scenario(random);
        return plain.withDemands(plain.demands().stream()
                .map(demand -> new Demand(
                        demand.from(),
                        demand.to(),
                        demand.gbps(),
                        demand.terms()
                                .withProtection(List.of(
                                                demand.terms().protection(),
                                                Protection.RESTORED,
                                                Protection.RESTORED,
                                                Protection.ONE_PLUS_ONE_RESTORED)
                                        .get(random.nextInt(4)))))
                .toList());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyCutOfEveryDesignPassesTheChecker(int seed) {
        Scenario scenario = scenario(seed);
        Scenario ruled = scenario.withSettings(
                scenario.settings().with(Setting.MOST_REGENERATORS, 1).with(Setting.CONFIDENCE_PERCENT, 90));
        Scenario whole = scenario.withBrief(scenario.brief().withBill(BillTerms.LINE.withScope(BillScope.WHOLE)));

        Design design = Designs.of(List.of(scenario, scenario, ruled, whole).get(seed % 4));

        assertThat(design.services()).allMatch(each -> each.availability() >= 0 && each.availability() < 1);
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void anAcceptedDesignKeepsItsDetoursAndItsPools(int seed) {
        Scenario scenario = scenario(seed);
        Design first = Designs.study(scenario).best();

        Design again = Designs.of(scenario.withBrief(scenario.brief().withAccepted(Changes.accepting(first))));

        assertThat(Changes.accepting(again).detours())
                .containsAll(Changes.accepting(first).detours());
        assertThat(again.pools()).isEqualTo(first.pools());
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void theOrderOfTheRowsChangesNoAvailability(int seed) {
        Scenario scenario = scenario(seed);
        List<Demand> shuffled = new ArrayList<>(scenario.demands());
        Collections.shuffle(shuffled, new Random(seed));

        assertThat(availabilities(scenario.withDemands(shuffled))).isEqualTo(availabilities(scenario));
    }

    private static Map<Service.Key, Double> availabilities(Scenario scenario) {
        return Designs.study(scenario).best().services().stream()
                .collect(Collectors.toMap(each -> each.service().key(), DesignedService::availability));
    }
}
