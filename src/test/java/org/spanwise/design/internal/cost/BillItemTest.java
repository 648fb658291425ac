package org.spanwise.design.internal.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spanwise.Networks;
import org.spanwise.design.Design;
import org.spanwise.design.Designer;
import org.spanwise.design.Designs;
import org.spanwise.design.Purchase;
import org.spanwise.design.internal.reach.ReachCache;
import org.spanwise.design.internal.search.DesignRun;
import org.spanwise.design.internal.state.DesignProblem;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.Price;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.network.LinkPower;
import org.spanwise.work.Job;

/** An item that is written once both steers the search and shows on the bill. */
class BillItemTest {
    private static Purchase part(String name, double cost, int count) {
        return new Purchase(Purchase.Kind.AMPLIFIER, name, new Price(cost, 1), "", 0, count);
    }

    private static Scenario triangle(String... demands) {
        return Designs.withDemands(Networks.withChannels(Networks.scenario("AB 80", "BC 80", "AC 160"), 16), demands)
                .withBrief(DesignBrief.NONE.withAmplifiersExist(true));
    }

    private static Design design(Scenario scenario, BillItem item) {
        List<BillItem> items = new ArrayList<>(CostFunction.items(scenario));
        items.add(item);
        return new DesignRun(DesignProblem.of(scenario, new ReachCache()), Strategy.FLP, Job.unwatched())
                .design(
                        Designs.of(scenario).powers(),
                        items,
                        new Tariff(scenario, new Designer(scenario).horizon()),
                        0);
    }

    private static List<Purchase> added(Design design) {
        return design.purchases().stream()
                .filter(each -> each.kind() != Purchase.Kind.TRANSCEIVER)
                .toList();
    }

    @Test
    void aRoadmDegreeForEachBandKeepsCarriersToLitLinks() {
        Scenario scenario = triangle("AB 100", "BC 100", "AC 100");
        assertThat(Designs.of(scenario).lit()).hasSize(3);
        Design design = design(scenario, new BillItem() {
            @Override
            public Map<String, List<Purchase>> perBand(LinkPower link) {
                return Map.of("C", List.of(part("Degree", 1.9, 2)));
            }
        });
        assertThat(design.lit()).hasSize(2);
        assertThat(design.cost() - design.transceiverCost()).isCloseTo(4 * 1.9, within(1e-9));
    }

    @Test
    void aLeaseIsPaidEveryYearAndIsWeighedOverAllOfThem() {
        BillItem lease = new BillItem() {
            @Override
            public List<Purchase> perLinkAndYear(LinkPower link) {
                return link.link().id() == 2 ? List.of(part("Lease", 1, 1)) : List.of();
            }

            @Override
            public List<Purchase> perLink(LinkPower link) {
                return link.link().id() == 0 ? List.of(part("Build", 2.5, 1)) : List.of();
            }
        };
        Scenario scenario = triangle("AC 100");
        assertThat(added(design(scenario.withBrief(scenario.brief().withGrowth(2, 0)), lease)))
                .extracting(Purchase::item, Purchase::year)
                .containsExactly(tuple("Lease", 1), tuple("Lease", 2));
        assertThat(added(design(scenario.withBrief(scenario.brief().withGrowth(3, 0)), lease)))
                .extracting(Purchase::item, Purchase::year)
                .containsExactly(tuple("Build", 1));
    }

    @Test
    void anAddDropUnitIsBoughtForEachSoManyPorts() {
        Design design = design(triangle("AB 100", "AB 100 none 5", "AC 100"), addDrop(2, 0.01));
        assertThat(added(design))
                .extracting(Purchase::site, Purchase::count)
                .containsExactly(tuple("A", 2), tuple("B", 1), tuple("C", 1));
    }

    @Test
    void dearPortsMoveARegeneratorToWhereAUnitHasRoom() {
        for (String beside : List.of("B", "C")) {
            Scenario line = Designs.withDemands(
                            Networks.withChannels(
                                    Networks.scenario("AB 4000", "BC 80", "CD 4000", beside + "E 80"), 16),
                            "AD 100",
                            beside + "E 100")
                    .withBrief(DesignBrief.NONE.withAmplifiersExist(true));
            assertThat(design(line, addDrop(16, 5))
                            .services()
                            .get(0)
                            .carriers()
                            .get(0)
                            .regenerators())
                    .containsExactly(beside.charAt(0) - 'A');
        }
    }

    private static BillItem addDrop(int ports, double cost) {
        return new BillItem() {
            @Override
            public List<PortUnit> perAddDrop(String band) {
                return List.of(new PortUnit(ports, part("Add/drop", cost, 1)));
            }
        };
    }
}
