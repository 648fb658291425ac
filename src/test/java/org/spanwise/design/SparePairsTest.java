package org.spanwise.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spanwise.Networks;
import org.spanwise.design.internal.failures.FailurePlan;
import org.spanwise.design.internal.failures.Outage;
import org.spanwise.model.Band;
import org.spanwise.model.Catalog;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.Equipment;
import org.spanwise.model.Link;
import org.spanwise.model.Price;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.internal.bill.BillScope;
import org.spanwise.model.internal.bill.BillTerms;
import org.spanwise.model.internal.bill.SparePairs;
import org.spanwise.study.DesignStudy;

class SparePairsTest {
    /** One link, whose two narrow bands each hold one carrier. */
    private static Scenario link(double leasePerKm, String... demands) {
        Scenario plain = Networks.scenario("AB 80");
        Settings settings = plain.settings()
                .withBands(List.of(new Band("L", 187, 0.1, 5, 35, true), new Band("C", 193, 0.1, 4.5, 35, true)));
        Equipment equipment = settings.equipment();
        Scenario scenario = plain.withSettings(settings.withEquipment(equipment.withCatalog(
                equipment.catalog().withPrices(Map.of(Catalog.Item.SPARE_LEASE, new Price(leasePerKm, 0))))));
        return SparePairs.withCounts(
                Designs.withDemands(scenario, demands)
                        .withBrief(DesignBrief.NONE.withBill(BillTerms.LINE.withScope(BillScope.WHOLE))),
                (link, own) -> 1);
    }

    private static Design checked(Scenario scenario) {
        Design design = Designs.study(scenario).best();
        DesignChecker.check(SparePairs.opened(scenario), design);
        return design;
    }

    @Test
    void aDearLeaseGivesABandAndACheapOneAPair() {
        Design dear = checked(link(0.5, "AB 800"));
        assertThat(dear.basis().choices()).singleElement().satisfies(choice -> {
            assertThat(choice.pair()).isFalse();
            assertThat(choice.leasePerYear()).isEqualTo(40);
        });
        assertThat(checked(link(1e-4, "AB 800")).basis().choices())
                .singleElement()
                .satisfies(choice -> {
                    assertThat(choice.pair()).isTrue();
                    // The L band's two amplifiers cost 0.1 more each than the C band's.
                    assertThat(choice.turnsAtPerYear()).isCloseTo(0.2, within(1e-9));
                });
    }

    @Test
    void aSparePairCarriesWhatTheLinkCannotButProtectsNothing() {
        assertThat(checked(link(0.5, "AB 1200")).placedGbps()).isEqualTo(1200);
        assertThat(checked(link(0.5, "AB 400 1+1")).placedGbps()).isZero();
    }

    @Test
    void sparePairsAreSavedOutOfServiceAndGoWithoutATrace() {
        Scenario scenario = link(0.5, "AB 400");
        assertThat(scenario.topology().links()).extracting(Link::inService).containsExactly(true, false);
        assertThat(SparePairs.withCounts(scenario, (link, own) -> 0).topology())
                .isEqualTo(Networks.scenario("AB 80").topology());
    }

    @Test
    void aRestoredServiceSurvivesEachCutWhereItsSparePairsAreNotWorthLeasing() {
        Scenario ring = Designs.withDemands(
                        Networks.withChannels(Networks.scenario("AB 80", "BC 80", "CA 80"), 8), "AB 400 1+R")
                .withBrief(DesignBrief.NONE.withBill(BillTerms.LINE.withScope(BillScope.WHOLE)));
        DesignStudy study = Designs.study(SparePairs.withCounts(ring, (link, own) -> 1));

        assertThat(Outage.singles(new FailurePlan(study.scenario(), study.best())))
                .hasSize(3)
                .allSatisfy(outage -> assertThat(outage.lostGbps()).isZero());
    }

    @Test
    void spectrumTakenIsAShareOfTheLitBands() {
        DesignStudy study = Designs.study(link(0.5, "AB 400"));
        double takenGhz = study.best()
                .segments()
                .mapToDouble(segment -> segment.mode().slotGhz())
                .sum();

        assertThat(study.best().lit()).hasSize(1);
        assertThat(study.fillPercent(study.best()).values())
                .containsExactly(
                        100 * takenGhz / study.scenario().settings().channels().slotGhz());
    }
}
