package org.spanwise.report.questions.internal.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanwise.Networks;
import org.spanwise.design.Design;
import org.spanwise.design.Segment;
import org.spanwise.io.table.Table;
import org.spanwise.model.AmplifierChoice;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Catalog;
import org.spanwise.model.Demand;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.Equipment;
import org.spanwise.model.Itinerary;
import org.spanwise.model.Link;
import org.spanwise.model.LitChannel;
import org.spanwise.model.Project;
import org.spanwise.model.Pumps;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.model.internal.BandNames;
import org.spanwise.model.internal.Equalizers;
import org.spanwise.model.internal.bill.BillTerms;
import org.spanwise.model.internal.bill.PriceList;
import org.spanwise.model.internal.live.Readings;
import org.spanwise.network.Lightpath;
import org.spanwise.network.LinkPower;
import org.spanwise.network.PathQuality;
import org.spanwise.network.Route;
import org.spanwise.network.internal.line.RealLines;
import org.spanwise.report.questions.Answered;
import org.spanwise.report.questions.Outlet;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.report.questions.internal.live.LiveStudy;
import org.spanwise.study.AsBuiltCopy;
import org.spanwise.study.Studies;
import org.spanwise.study.Variants;
import org.spanwise.study.Warning;
import org.spanwise.study.internal.live.LiveChannel;
import org.spanwise.work.Job;

class UpgradeTest {
    private static final Job JOB = Job.unwatched();
    private static final Studies STUDIES = new Studies();
    private static final Settings FIELD = Assumptions.FIELD.applyTo(Settings.PUBLISHED);

    /** Ten channels a band, with the power of a full comb. */
    private static final Settings COARSE = FIELD.with(Setting.SYMBOL_RATE_GBD, 256)
            .with(Setting.CHANNEL_SPACING_GHZ, 600)
            .with(Setting.MAX_POWER_DBM, 15)
            .with(Setting.FIXED_POWER_DBM, 10)
            .withOnly(List.of("C"));

    private static Scenario chain(Settings settings) {
        return Scenario.of(Networks.topology("AB 240", "BC 150"), settings);
    }

    private static Answered<Upgrade> ask(UpgradeStudy study, Scenario scenario, Strategy strategy) {
        Project project = new Project("Net", "", List.of(scenario), 0);
        return study.ask(new StudyRequest(STUDIES, project, Variants.of(List.of(strategy)), Outlet.WINDOW), JOB);
    }

    private static Upgrade run(Scenario scenario, Strategy strategy) {
        return ask(new UpgradeStudy(), scenario, strategy).result();
    }

    private static Settings with(String kind) {
        Settings typed = COARSE.withEquipment(COARSE.equipment().withAmplifier(AmplifierChoice.AUTO));
        return switch (kind) {
            case "pumps" -> COARSE.withPumps(Pumps.parse("206:200"));
            case "typed" -> typed;
            default -> typed.withOptions(typed.options().withEqualizers(Equalizers.parse(kind)));
        };
    }

    private static Scenario asBuilt(Scenario scenario) {
        return AsBuiltCopy.of(
                scenario,
                STUDIES.power(scenario, List.of(Strategy.FRP), JOB).results().get(0));
    }

    private static List<double[]> gsnrDb(Scenario scenario, Strategy strategy) {
        return STUDIES.lightpaths(scenario, List.of(strategy), JOB)
                .results()
                .get(0)
                .paths()
                .map(Lightpath::gsnrDb)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"ideal,FLP", "nodes,FRP", "2,FLP", "auto,FLP", "pumps,FIXED", "typed,AS_BUILT", "nodes,AS_BUILT"})
    void beforeAndRetunedAreTheLightpathsOwnOnEveryKindOfLine(String kind, Strategy strategy) {
        Scenario live = strategy == Strategy.AS_BUILT ? asBuilt(chain(with(kind))) : chain(with(kind));
        List<double[]> beforeDb = gsnrDb(live, strategy);
        List<double[]> afterDb = gsnrDb(live.withSettings(live.settings().withOnly(List.of("L", "C"))), strategy);

        Answered<Upgrade> answered = ask(new UpgradeStudy(), live, strategy);

        List<PathChange> paths = answered.result().paths();
        assertThat(paths).hasSize(3);
        for (int n = 0; n < paths.size(); n++) {
            assertThat(paths.get(n).beforeDb()).containsExactly(beforeDb.get(n));
            assertThat(paths.get(n).retunedDb()).containsExactly(Arrays.copyOfRange(afterDb.get(n), 10, 20));
        }
        assertThat(paths.get(1).untouchedLossDb()).isGreaterThan(0.1).isLessThan(10);
        assertThat(answered.answer(Outlet.WINDOW).finding().text()).doesNotContain("NaN", "Infinity");
    }

    /** The new band is so weak that it scatters nothing, so only a change of equipment or of its settings could show. */
    @ParameterizedTest
    @ValueSource(strings = {"ideal", "2", "auto", "pumps"})
    void untouchedKeepsTodaysTypesEqualizersAndPumps(String kind) {
        Settings today = with(kind);
        Scenario live = chain(today);
        Link link = live.topology().link(0);
        Settings faint = COARSE.withOnly(List.of("L", "C")).with(Setting.FIXED_POWER_DBM, -10);
        LinkPower before =
                STUDIES.link(live, link, List.of(Strategy.FIXED), JOB).get(0);
        LinkPower retuned =
                STUDIES.link(chain(faint), link, List.of(Strategy.FIXED), JOB).get(0);

        LinkPower untouched = new Untouched(today.channels(), faint).of(before, retuned, JOB);

        assertThat(RealLines.runaway(untouched)).isEmpty();
        assertThat(Arrays.copyOfRange(new PathQuality(faint, List.of(untouched)).gsnrDb(Route.of(link)), 10, 20))
                .containsExactly(new PathQuality(today, List.of(before)).gsnrDb(Route.of(link)), within(0.1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDesignedCarrierHasTheDesignsOwnMargin(boolean priced) {
        PriceList prices = new PriceList("EUR", priced ? Map.of("400ZR", new PriceList.Quote("", 3100)) : Map.of());
        Scenario scenario = chain(FIELD.withOnly(List.of("C")))
                .withDemands(List.of(new Demand(0, 2, 1200)))
                .withBrief(DesignBrief.NONE.withBill(BillTerms.LINE.withPrices(prices)));
        Design design =
                STUDIES.design(scenario, List.of(Strategy.FLP), JOB).results().get(0);

        Upgrade upgrade = run(scenario, Strategy.FLP);

        assertThat(upgrade.channels()).hasSize((int) design.segments().count()).allSatisfy(channel -> {
            Exposure exposure = channel.load().exposure();
            assertThat(design.segments()
                            .filter(each -> each.centerThz() == channel.load().centerThz()))
                    .anySatisfy(each -> assertThat(each.marginDb()).isCloseTo(exposure.beforeDb(), within(1e-9)));
            assertThat(channel.meanwhileDb()).isBetween(exposure.untouchedDb(), exposure.retunedDb() + 1e-9);
        });
    }

    @Test
    void aDesignMadeWithTheNewBandOnHasItsOwnMarginsOnceRetuned() {
        Scenario scenario = chain(FIELD.withOnly(List.of("L", "C"))).withDemands(List.of(new Demand(0, 2, 1200)));
        Design design = STUDIES.design(scenario, List.of(Strategy.FRP, Strategy.FLP), JOB)
                .results()
                .get(1);

        Upgrade upgrade = ask(new UpgradeStudy().with(UpgradeOption.LIGHT, "L"), scenario, Strategy.FLP)
                .result();

        assertThat(STUDIES.designUnder(scenario, Strategy.FLP, JOB)).isSameAs(design);
        assertThat(upgrade.channels().stream()
                        .mapToDouble(channel -> channel.load().exposure().retunedDb())
                        .sorted()
                        .toArray())
                .isNotEmpty()
                .containsExactly(
                        design.segments()
                                .mapToDouble(Segment::marginDb)
                                .sorted()
                                .toArray(),
                        within(1e-4));
    }

    @Test
    void aMarginByTheTableMovesWithTheGsnrAndWhatCannotBeStudiedIsNamed() {
        Itinerary route = new Itinerary(List.of(0, 1, 2), List.of(0, 1));
        Scenario plain = chain(COARSE);
        double topThz = COARSE.channels().frequencyThz(9);
        Scenario scenario = plain.withBrief(plain.brief()
                .withExisting(
                        List.of(new LitChannel("Top", route, topThz, 25), new LitChannel("Far", route, 200, 50))));

        Upgrade upgrade = run(scenario, Strategy.FIXED);

        PathChange path = upgrade.paths().get(1);
        Exposure top = upgrade.channels().get(0).load().exposure();
        assertThat(top.beforeDb() - top.untouchedDb()).isCloseTo(path.lossDb(path.untouchedDb(), 9), within(1e-4));
        assertThat(top.beforeDb() - top.retunedDb()).isCloseTo(path.lossDb(path.retunedDb(), 9), within(1e-4));
        assertThat(upgrade.warnings())
                .extracting(Warning::message)
                .contains("The study leaves out 1 existing channel outside the live bands: Far.");
    }

    @Test
    void aChannelThatFailsAlreadyIsCountedApartInTheVerdict() {
        Scenario plain = Scenario.of(Networks.topology("AB 80", "BC 4000"), FIELD.withOnly(List.of("C")));
        Scenario scenario = plain.withBrief(plain.brief()
                .withExisting(List.of(
                        new LitChannel("Near", new Itinerary(List.of(0, 1), List.of(0)), 193, 75),
                        new LitChannel("Far", new Itinerary(List.of(1, 2), List.of(1)), 193, 75))));

        Answered<Upgrade> answered = ask(new UpgradeStudy().with(UpgradeOption.RATE, "400"), scenario, Strategy.FLP);

        assertThat(answered.result().channels()).noneMatch(Upgrade.Channel::atRisk);
        assertThat(answered.answer(Outlet.WINDOW).finding().headline())
                .startsWith("1 channel keeps its margin")
                .contains("Another lacks it with C alone.");
    }

    @Test
    void theCommandsTableOfChannelsAtRiskHasTheirWholeRoutes() {
        Scenario plain = chain(COARSE);
        Route route = new Route(List.of(0, 1, 2), List.of(0, 1), 390);
        Upgrade upgrade = run(plain, Strategy.FIXED);
        Exposure falling =
                new Exposure(route.links(), List.of(new Exposure.Way(0.9, new double[] {0.1, 0.1}, new double[2])));
        Upgrade.Channel channel =
                new Upgrade.Channel(new InService("Bank", InService.Source.LISTED, route, 193, "400G", falling), 0);

        Table table = new UpgradeTables(new Upgrade(
                        upgrade.asked(), upgrade.paths(), List.of(), List.of(channel), upgrade.steps(), List.of()))
                .channels("at-risk", true, Outlet.TERMINAL)
                .table();

        assertThat(table.rows().toString()).contains("A – B – C");
    }

    @Test
    void aChannelThatReadsUnderItsMarginIsUnderItAlready() {
        Project empty = new Project("Net", "", List.of(chain(COARSE)), 0);
        Scenario example = Readings.withCalibration(
                new LiveStudy().supply(empty).orElseThrow().edit().apply(empty).active(), true);
        LiveChannel worst = STUDIES.live(example, Strategy.FLP, JOB).byMargin().get(0);

        Upgrade upgrade = run(example, Strategy.FLP);

        assertThat(worst.marginDb()).isNegative();
        assertThat(upgrade.channels().stream().map(Upgrade.Channel::load))
                .filteredOn(each -> each.name().equals(worst.channel().name()))
                .singleElement()
                .satisfies(each -> assertThat(each.exposure().beforeDb())
                        .isCloseTo(worst.marginDb() - example.settings().get(Setting.AGING_MARGIN_DB), within(1e-9)));
    }

    @Test
    void aNewBandThatTheCatalogDoesNotServeGetsTheConstantAmplifier() {
        Equipment typed = with("typed").equipment();
        Catalog cBandOnly = typed.catalog().withAmplifiers(typed.catalog().serving(AmplifierChoice.AUTO, 194));

        Upgrade upgrade = run(chain(COARSE.withEquipment(typed.withCatalog(cBandOnly))), Strategy.FIXED);

        assertThat(upgrade.warnings().get(0).message()).startsWith("No amplifier type on offer serves band L");
        assertThat(upgrade.steps().get(0).changes())
                .allSatisfy(change -> assertThat(
                                AmplifierChange.type(change.after()).isEmpty())
                        .isEqualTo(change.before() == null));
    }

    @Test
    void theChangesInstallTheNewBandAndRetuneTheLiveOneInBothDirections() {
        Upgrade.Step step = run(chain(COARSE), Strategy.FIXED).steps().get(0);

        assertThat(step.link().lengthKm()).isEqualTo(240);
        assertThat(UpgradeTables.amplifiers(step, true)).isEqualTo(8);
        // The boosters launch the same power as before, and the others make up for what L draws off.
        assertThat(step.changes().stream().filter(change -> change.before() != null))
                .hasSize(6)
                .allSatisfy(change -> {
                    assertThat(change.actions()).containsExactly("retune");
                    assertThat(change.after().setting().meanGainDb())
                            .isGreaterThan(change.before().setting().meanGainDb());
                });
    }

    @Test
    void aNetworkAsBuiltIsRetunedByAnotherStrategy() {
        Scenario built = asBuilt(chain(with("typed")));

        Answered<Upgrade> answered =
                ask(new UpgradeStudy().with(UpgradeOption.BEFORE, "As built"), built, Strategy.FLP);

        assertThat(answered.result().paths().get(0).beforeDb())
                .containsExactly(gsnrDb(built, Strategy.AS_BUILT).get(0));
        assertThat(answered.answer(Outlet.WINDOW).finding().headline()).contains("from As built to FLP");
        assertThat(answered.reportOptions()).isEqualTo(" --upgrade --upgrade-before \"As built\"");
        assertThat(run(built, Strategy.FLP).asked().before()).isEqualTo(Strategy.AS_BUILT);
    }

    @ParameterizedTest
    @CsvSource({
        "LCS,'','',C,L",
        "LCS,'',S,L+C,S",
        "LCS,'',L,C,L",
        "LCS,'',C,L+S,C",
        "LC,'','',L+C,S",
        "C,'',LS,C,L+S",
        "LCS,L,'',L,C",
        "LS,'',C,L+S,C"
    })
    void theBandsLeftOpenFollowTheOrderOfLighting(String on, String live, String lit, String isLive, String isLit) {
        BandChoice bands = BandChoice.of(chain(COARSE.withOnly(BandNames.parse(COARSE, on))), live, lit);

        assertThat(List.of(bands.liveLabel(), bands.litLabel())).containsExactly(isLive, isLit);
    }
}
