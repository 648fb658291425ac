package org.spanwise.design.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.spanwise.Networks;
import org.spanwise.design.Carrier;
import org.spanwise.design.Design;
import org.spanwise.design.Designs;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.FlexGrid;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.ReachTable;
import org.spanwise.design.internal.reach.SegmentPlan;
import org.spanwise.design.internal.routing.RiskGraph;
import org.spanwise.layout.NetworkGenerator;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.internal.design.AllowedModes;

class SpectrumUseTest {
    @Test
    void theGapsThatAreKeptUpToDateAreThoseOfTheCellsTaken() {
        Scenario chain = Designs.withDemands(
                Networks.withChannels(Networks.scenario("AB 40", "BC 50", "CD 30", "DE 60", "EF 40"), 24), "AF 100");
        RiskGraph graph = new RiskGraph(chain.topology());
        ReachModel model = new ReachModel(
                chain.settings(),
                AllowedModes.ALL,
                graph,
                Designs.study(chain).best().powers());
        CandidateRoute route =
                model.candidate(graph.shortest(0, 5, new BitSet(), graph::km).orElseThrow(), false);
        FlexGrid.BandCells band = model.grid().bands().get(0);
        SpectrumUse spectrum = new SpectrumUse(model, 10);
        List<PlacedCarrier> placed = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(1);
        int shortened = 0;

        for (int step = 0; step < 1_500; step++) {
            int first = random.nextInt(5);
            Mode any = model.modes().get(random.nextInt(model.modes().size()));
            PlacedCarrier carrier = new PlacedCarrier(
                    route,
                    Carrier.Role.WORKING,
                    1,
                    List.of(new PlacedCarrier.Slot(
                            new SegmentPlan(first, random.nextInt(first + 1, Math.min(6, first + 3)), any, 0),
                            random.nextInt(band.first(), band.end() - any.cells()))),
                    null);
            if (!placed.isEmpty() && random.nextInt(step / 300 % 2 == 0 ? 12 : 2) == 0) {
                spectrum.remove(
                        placed.remove(random.nextBoolean() ? placed.size() - 1 : random.nextInt(placed.size())));
            } else if (spectrum.isFree(carrier)) {
                spectrum.add(carrier);
                placed.add(carrier);
            }
            ReachTable reach = route.reach();
            shortened += spectrum.limit(route, reach) ? 1 : 0;

            int last = route.reach().farthest(any, 0, first);
            while (last > first && band.widestGap(spectrum.takenOn(route, first, last), 1000) < any.cells()) {
                last--;
            }
            assertThat(reach.farthest(any, 0, first)).isEqualTo(last);
            assertThat(spectrum.widestGap(route.link(first), 0))
                    .isEqualTo(band.widestGap(spectrum.takenOn(route, first, first + 1), model.widestCells()));
        }
        assertThat(shortened).isBetween(300, 1_400);
    }

    @Test
    void aLargeNetworksDesignKeepsTheRulesWhereSpectrumIsShort() {
        Scenario large =
                Networks.withChannels(Scenario.of(NetworkGenerator.generate(140, 210, 10, 1), Settings.PUBLISHED), 4);

        Design design = Designs.of(Designs.withRandomDemands(large, 12, new SplittableRandom(1)));

        assertThat(design.placedGbps()).isGreaterThan(0.8 * design.offeredGbps());
    }
}
