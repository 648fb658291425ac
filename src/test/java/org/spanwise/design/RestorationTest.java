package org.spanwise.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spanwise.Networks;
import org.spanwise.design.internal.failures.Restoration;
import org.spanwise.design.internal.failures.Shortcomings;
import org.spanwise.model.Band;
import org.spanwise.model.Catalog;
import org.spanwise.model.Equipment;
import org.spanwise.model.Itinerary;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.Protection;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.model.Transceiver;
import org.spanwise.model.internal.bill.SparePairs;
import org.spanwise.model.internal.design.AllowedModes;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.Studies;
import org.spanwise.work.Job;

class RestorationTest {
    private static Scenario field(String... links) {
        return Networks.withChannels(Designs.underField(Networks.scenario(links)), 8);
    }

    private static Carrier detour(DesignedService service) {
        return service.restorations().get(0).moves().get(0).detour();
    }

    @Test
    void restorationBuysNoSecondSetOfTransceivers() {
        Scenario ring = field("AB 80", "BC 80", "CA 80");
        Design restored = Designs.of(Designs.withDemands(ring, "AB 200 1+R"));

        assertThat(restored.transceiverCost()).isEqualTo(2);
        assertThat(restored.lit()).hasSize(3);
        assertThat(detour(restored.services().get(0)).links()).containsExactly(2, 1);
    }

    /** A 400ZR is cheapest on the short link, but gets over neither link of the detour. */
    @Test
    void theWorkingTransceiverIsChosenWithItsDetourInMind() {
        Scenario ring = field("AB 60", "BC 240", "CA 240");

        Design bare = Designs.of(Designs.withDemands(ring, "AB 400"));
        Design restored = Designs.of(Designs.withDemands(ring, "AB 400 1+R"));

        assertThat(bare.segments())
                .allMatch(segment -> segment.transceiver().name().equals("400ZR"));
        assertThat(restored.segments())
                .noneMatch(segment -> segment.transceiver().name().equals("400ZR"));
        assertThat(restored.services().get(0).restorations()).singleElement().matches(each -> each.shortfall() == null);
    }

    /** With C too noisy for the detour's links. */
    private static Scenario noisyInC() {
        Scenario ring = Designs.underField(Networks.scenario("AB 60", "BC 400", "CA 400"));
        Topology topology = ring.topology();
        for (int id : List.of(1, 2)) {
            topology = topology.withLink(topology.link(id).withNoiseFiguresDb(Map.of("C", 15.0)));
        }
        Settings settings = ring.settings()
                .withBands(List.of(new Band("L", 187, 0.6, 5, 35, true), new Band("C", 193, 0.6, 4.5, 35, true)));
        Scenario scenario = Designs.withDemands(Scenario.of(topology, settings), "AB 300 1+R");
        return scenario.withBrief(scenario.brief().withModes(new AllowedModes(List.of("ZR+ 300G"))));
    }

    @Test
    void theWorkingBandIsChosenWithItsDetourInMind() {
        Design design = Designs.of(noisyInC());

        assertThat(design.segments()).allMatch(segment -> segment.band().equals("L"));
        assertThat(design.services().get(0).restorations().get(0).shortfall()).isNull();
    }

    @Test
    void anEndLeavesItsBandOnlyIfItsRangeIsNotAssumed() {
        Scenario scenario = noisyInC();
        LockedCarrier inC = new LockedCarrier(
                Protection.RESTORED,
                null,
                false,
                1,
                List.of(new LockedCarrier.Leg(new Itinerary(List.of(0, 1), List.of(0)), "OpenZR+", "ZR+ 300G", 193.3)));
        Scenario locked = scenario.withBrief(scenario.brief().withLocked(List.of(inC)));
        Equipment equipment = locked.settings().equipment();
        Catalog catalog = equipment.catalog();
        Scenario wide = locked.withSettings(locked.settings()
                .withEquipment(equipment.withCatalog(catalog.withTransceivers(catalog.transceivers().stream()
                        .map(each -> new Transceiver(each.name(), each.range(), each.modes(), each.price(), ""))
                        .toList()))));

        assertThat(Designs.of(locked).services().get(0).restorations().get(0).shortfall())
                .isEqualTo(Restoration.Shortfall.NO_MODE);
        assertThat(detour(Designs.of(wide).services().get(0)).segments())
                .allMatch(segment -> segment.band().equals("L"));
    }

    @Test
    void servicesThatAreNeverCutTogetherShareTheirPool() {
        Scenario ladder = field("AB 80", "CD 80", "AE 800", "CE 800", "EB 800", "ED 800");
        Scenario scenario = Designs.withDemands(ladder, "AB 300 1+R", "CD 300 1+R");
        Design design =
                Designs.of(scenario.withBrief(scenario.brief().withModes(new AllowedModes(List.of("ZR+ 300G")))));

        assertThat(design.services())
                .allMatch(each -> detour(each).regenerators().equals(List.of(4)));
        assertThat(design.poolTransceivers()).isEqualTo(2);
        assertThat(design.count(Purchase.Kind.TRANSCEIVER)).isEqualTo(6);
    }

    @Test
    void aCutThatLeavesNoRouteIsNamedAndTheServiceIsPlaced() {
        Scenario scenario = Designs.withDemands(field("AB 80", "BC 80", "CA 80", "CD 80"), "AD 100 1+R");
        Design design = Designs.of(scenario);
        DesignedService service = design.services().get(0);

        assertThat(service.status()).isEqualTo("placed");
        assertThat(Shortcomings.unrestored(service))
                .containsExactly("Not restored after a cut of C – D: no route is left.");
        assertThat(Cut.all(design, scenario.topology()))
                .extracting(Cut::lostGbps)
                .containsExactly(100.0, 0.0, 0.0, 0.0);
    }

    @Test
    void aDetourKeepsTheLatencyLimit() {
        DesignedService service = Designs.of(Designs.withDemands(field("AB 80", "BC 400", "CA 400"), "AB 100 1+R 2"))
                .services()
                .get(0);

        assertThat(service.restorations().get(0).shortfall()).isEqualTo(Restoration.Shortfall.OVER_LATENCY);
    }

    @Test
    void aRestoredCarrierMayUseItsOwnFormerSlot() {
        Scenario narrow = Networks.withChannels(Networks.scenario("AB 80", "BC 80", "BC 90"), 1);

        assertThat(Designs.of(Designs.withDemands(narrow, "AC 100 1+R"))
                        .services()
                        .get(0)
                        .restorations())
                .extracting(each -> each.moves().size())
                .containsExactly(0, 1);
    }

    /** All would fit C while nothing is cut, but then the other link has no room for them. */
    @Test
    void workingCarriersMakeRoomForEachOthersDetours() {
        Scenario pair = Networks.scenario("AB 80", "AB 90");
        Settings settings = pair.settings()
                .withBands(List.of(new Band("L", 187, 0.3, 5, 35, true), new Band("C", 193, 0.3, 4.5, 35, true)));
        Scenario scenario = Designs.withDemands(pair.withSettings(settings), "AB 2400 1+R");

        Design design = Designs.of(scenario.withBrief(scenario.brief().withModes(new AllowedModes(List.of("400ZR")))));

        assertThat(design.unrestoredHits()).isZero();
        assertThat(design.placedGbps()).isEqualTo(2400);
    }

    /** A 400ZR is cheaper than the 100G mode, but four of its slots do not fit a link. */
    @Test
    void whereDetoursFindNoRoomTheCarriersTakeDenserModes() {
        Scenario ring = Networks.withChannels(Networks.scenario("AB 40", "BC 40", "CA 40"), 3);
        Design design = Designs.of(Designs.withDemands(
                ring, "AB 100 1+R", "AB 100 1+R 9", "BC 100 1+R", "BC 100 1+R 9", "CA 100 1+R", "CA 100 1+R 9"));

        assertThat(design.unplaced()).isEmpty();
        assertThat(design.unrestoredHits()).isZero();
        assertThat(design.segments()).anyMatch(segment -> segment.mode().slotGhz() == 50);
    }

    /** At a fixed power far too low, the short link closes and the detour does not, which saves its amplifiers. */
    @Test
    void aStrategyThatIsCheaperOnlyForNotRestoringIsNotRecommended() {
        Scenario ring = Designs.withDemands(field("AB 20", "BC 640", "CA 640"), "AB 100 1+R");
        Scenario dim = ring.withSettings(ring.settings().with(Setting.FIXED_POWER_DBM, -17));

        DesignStudy study = new Studies().design(dim, List.of(Strategy.FIXED, Strategy.FLP), Job.unwatched());

        assertThat(study.results().get(0))
                .matches(design -> design.placedGbps() == 100
                        && design.underserved() == 1
                        && design.cost() < study.results().get(1).cost());
        assertThat(study.best().strategy()).isEqualTo(Strategy.FLP);
    }

    @Test
    void aSparePairIsCutWithItsLink() {
        Scenario ring = Designs.withDemands(field("AB 80", "BC 80", "CA 80"), "AB 100 1+R");
        Scenario spared = SparePairs.withCounts(ring, (link, own) -> link.id() == 0 ? 1 : 0);

        DesignedService service = Designs.study(spared).best().services().get(0);

        assertThat(detour(service).links()).containsExactly(2, 1);
        assertThat(service.availability())
                .isCloseTo(Designs.of(ring).services().get(0).availability(), within(1e-12));
    }
}
