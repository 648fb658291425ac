package org.spanwise.study.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spanwise.Networks;
import org.spanwise.design.Designs;
import org.spanwise.design.Segment;
import org.spanwise.io.internal.tables.RouteParser;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Band;
import org.spanwise.model.Demand;
import org.spanwise.model.Itinerary;
import org.spanwise.model.Link;
import org.spanwise.model.LitChannel;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Span;
import org.spanwise.model.Strategy;
import org.spanwise.model.internal.live.ChannelReadings;
import org.spanwise.model.internal.live.Load;
import org.spanwise.model.internal.live.Readings;
import org.spanwise.network.Pair;
import org.spanwise.network.Route;
import org.spanwise.network.internal.calibration.BandPlace;
import org.spanwise.network.internal.calibration.LitLoad;
import org.spanwise.network.internal.calibration.ModelError;
import org.spanwise.network.internal.calibration.PathNoise;
import org.spanwise.physics.Vectors;
import org.spanwise.report.questions.Outlet;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.report.questions.internal.confidence.ConfidenceStudy;
import org.spanwise.study.Studies;
import org.spanwise.study.Variants;
import org.spanwise.study.Warning;
import org.spanwise.work.Job;
import org.spanwise.work.Progress;

class CalibrationTest {
    private static final Job JOB = Job.unwatched();
    private static final Studies STUDIES = new Studies();
    private static final Scenario MESH =
            field("AB 310", "BC 220", "CD 400", "DE 150", "EF 330", "FA 280", "BE 450", "CG 190", "GH 240", "HD 260");
    private static final Scenario CHAIN = field("AB 400", "BC 300", "CD 350");

    private static Scenario field(String... links) {
        Scenario plain = Networks.withChannels(Networks.scenario(links), 12);
        // With no transceiver noise, a lightpath's GSNR changes by just its links' correction.
        return plain.withSettings(Assumptions.FIELD.applyTo(plain.settings()).with(Setting.TRANSCEIVER_SNR_DB, 100));
    }

    private static LiveNetwork fit(Scenario scenario) {
        return STUDIES.live(scenario, Strategy.FLP, JOB);
    }

    /** From rows such as "ABC 3 -1.5 0.2": a route, a slot, and how far each direction reads above the model. */
    private static Scenario lit(Scenario scenario, String... rows) {
        List<String[]> cells = Stream.of(rows).map(row -> row.split(" ")).toList();
        RouteParser routes = new RouteParser(scenario.topology());
        Scenario unread = Readings.withChannels(
                scenario,
                cells.stream()
                        .map(row -> new LitChannel(
                                row[0] + row[1],
                                routes.read(String.join(" - ", row[0].split(""))),
                                scenario.settings().channels().frequencyThz(Integer.parseInt(row[1])),
                                75,
                                ChannelReadings.NONE.withMode(SimulatedReadings.MODE)))
                        .toList());
        List<LiveChannel> model = fit(unread).channels();
        return Readings.confirmed(Readings.withChannels(
                unread,
                IntStream.range(0, rows.length)
                        .mapToObj(n -> {
                            LitChannel channel = model.get(n).channel();
                            for (int at = 2; at < cells.get(n).length; at++) {
                                channel = SimulatedReadings.withOsnr(
                                        channel,
                                        at == 3,
                                        model.get(n).modelOsnrDb() + Double.parseDouble(cells.get(n)[at]));
                            }
                            return channel;
                        })
                        .toList()));
    }

    private static SimulatedReadings.Network simulated(int seed, IntToDoubleFunction faultDb) {
        SplittableRandom random = new SplittableRandom(seed);
        return SimulatedReadings.read(SimulatedReadings.withChannels(MESH, 50, random), 30, STUDIES, random, faultDb);
    }

    private static double[] gsnrDb(Scenario scenario, int from, int to, Strategy strategy) {
        return STUDIES.lightpaths(scenario, new Pair(from, to), List.of(strategy), JOB)
                .results()
                .get(0)
                .path(1)
                .gsnrDb();
    }

    /** Of the first link at slot 5, for the light that leaves this node. */
    private static double excessDb(Scenario scenario, int fromNode) {
        return fit(scenario).calibration().error().excessDb(0, fromNode, new BandPlace("C", -1.0 / 12));
    }

    @Test
    void about95PercentOfUnreadChannelsLieWithinTwoSigma() {
        DoubleSummaryStatistics within = new DoubleSummaryStatistics();
        DoubleSummaryStatistics before = new DoubleSummaryStatistics();
        DoubleSummaryStatistics after = new DoubleSummaryStatistics();
        for (int seed = 0; seed < 100; seed++) {
            SimulatedReadings.Network network = simulated(seed, n -> 0);
            List<LiveChannel> channels = fit(network.scenario()).channels();
            for (int n = 30; n < 50; n++) {
                double errorDb = channels.get(n).calibratedOsnrDb() - network.trueOsnrDb()[n];
                within.accept(
                        Math.abs(errorDb) < 2 * channels.get(n).prediction().sigmaDb() ? 1 : 0);
                after.accept(errorDb * errorDb);
                before.accept(Math.pow(channels.get(n).modelOsnrDb() - network.trueOsnrDb()[n], 2));
            }
        }
        assertThat(within.getAverage()).isBetween(0.935, 0.97);
        assertThat(Math.sqrt(before.getAverage())).isGreaterThan(0.9);
        assertThat(Math.sqrt(after.getAverage())).isLessThan(0.25);
    }

    @Test
    void leavingOutIsWhatAFitWithoutTheReadingPredicts() {
        Scenario scenario = simulated(1, n -> 0).scenario();
        List<LiveChannel> all = fit(scenario).channels();
        for (int n = 0; n < 30; n += 5) {
            List<LitChannel> others = new ArrayList<>(scenario.brief().existing());
            others.set(n, others.get(n).withReadings(ChannelReadings.NONE.withMode(SimulatedReadings.MODE)));
            assertThat(all.get(n).prediction().leftOutOsnrDb())
                    .isCloseTo(
                            fit(Readings.withChannels(scenario, others))
                                    .channels()
                                    .get(n)
                                    .calibratedOsnrDb(),
                            within(0.01));
        }
    }

    @Test
    void beforeAnyReadingSigmaFollowsFromTheShares() {
        LiveChannel channel = fit(lit(CHAIN, "ABC 11")).channels().get(0);
        PathNoise noise = channel.prediction().corrected();
        double[] shares = Arrays.stream(noise.linkRatios())
                .map(ratio -> ratio / noise.totalRatio())
                .toArray();
        double x = 11.0 / 12;
        double expected = Math.sqrt(Math.pow(shares[0] + shares[1], 2)
                + (shares[0] * shares[0] + shares[1] * shares[1]) * (0.49 + 0.25 * x * x));

        assertThat(channel.prediction().sigmaDb()).isCloseTo(expected, within(1e-9));
        assertThat(ModelError.prior(CHAIN.settings()).sigmaDb(noise)).isCloseTo(expected, within(1e-9));
    }

    @Test
    void whatIsPreparedForManyCarriersAgreesWithEachAlone() {
        LiveNetwork network = fit(lit(CHAIN, "AB 1 -1 0.4", "ABC 2 -0.5", "BCD 9"));
        ModelError error = network.calibration().error();
        List<PathNoise> noises = network.channels().stream()
                .map(channel -> channel.prediction().corrected())
                .toList();
        double[] gainsDb = error.draws(noises).apply(5);

        for (int n = 0; n < noises.size(); n++) {
            PathNoise noise = noises.get(n);
            double[] shares = Vectors.scaled(noise.linkRatios(), 1 / noise.totalRatio());
            assertThat(gainsDb[n]).isCloseTo(error.draw(5).applyAsDouble(noise), within(1e-12));
            assertThat(error.along(noise.route(), noise.place().band())
                            .sigmaDb(shares, noise.place().x()))
                    .isCloseTo(error.sigmaDb(noise), within(1e-12));
        }
    }

    @Test
    void thePriceOfConfidenceCountsItsDesignsAndShowsTheScenariosOwnModelFirst() {
        Scenario scenario =
                Readings.withCalibration(Designs.withDemands(lit(CHAIN, "AB 1 -1", "ABC 2 -0.5"), "AD 400"), true);
        List<Progress> heard = new CopyOnWriteArrayList<>();
        List<ConfidenceStudy.Result> early = new CopyOnWriteArrayList<>();
        StudyRequest request = new StudyRequest(
                STUDIES,
                new Project("Chain", "", List.of(scenario), 0),
                Variants.of(List.of(Strategy.FLP)),
                Outlet.TERMINAL);

        ConfidenceStudy.Result result = new ConfidenceStudy().run(request, new Job(1, heard::add), early::add);

        assertThat(heard.stream()
                        .dropWhile(each -> !each.stage().contains("confidence"))
                        .map(each -> each.done() + "/" + each.total()))
                .containsExactly("0/8", "1/8", "2/8", "3/8", "4/8", "5/8", "6/8", "7/8", "8/8");
        assertThat(result.points())
                .extracting(ConfidenceStudy.Point::percent)
                .containsExactly(50, 90, 95, 99, 50, 90, 95, 99);
        assertThat(early.get(0).points())
                .isEqualTo(result.points().subList(4, 8))
                .allMatch(ConfidenceStudy.Point::calibrated);
        assertThat(new ConfidenceStudy().answer(early.get(0), request).finding().headline())
                .contains("95%");
    }

    @Test
    void drawsSpreadAsSigmaSaysAndRepeatWithTheirSeed() {
        LiveNetwork network = fit(lit(CHAIN, "AB 1 -1", "ABC 2 -0.5", "BCD 9"));
        ModelError error = network.calibration().error();
        for (LiveChannel channel : network.channels()) {
            PathNoise noise = channel.prediction().corrected();
            double rms = Math.sqrt(IntStream.range(0, 3000)
                    .mapToDouble(seed -> Math.pow(error.draw(seed).applyAsDouble(noise), 2))
                    .average()
                    .orElseThrow());
            assertThat(rms).isCloseTo(error.sigmaDb(noise), withinPercentage(6));
            assertThat(error.draw(5).applyAsDouble(noise))
                    .isEqualTo(error.draw(5).applyAsDouble(noise));
        }
    }

    @Test
    void badTransceiversAreSetAsideWorstFirstAndSoundOnesStay() {
        LiveNetwork network =
                fit(simulated(2, n -> n == 4 ? 3 : n == 9 ? 12 : 0).scenario());

        assertThat(network.outliers()).extracting(each -> each.channel().name()).containsExactly("c9", "c4");
        assertThat(network.outliers()).allMatch(each -> each.prediction().setAside());
        assertThat(network.calibration().rmsAfterDb()).isLessThan(0.45);
    }

    @Test
    void theOnlyReadingOfALinkStaysAndFlagsIt() {
        LiveNetwork network = fit(lit(CHAIN, "AB 0 0", "AB 5 0.1", "BC 1 0", "ABC 8 -0.1", "CD 6 -6"));

        assertThat(network.outliers())
                .singleElement()
                .matches(each -> !each.prediction().setAside());
        assertThat(network.links().get(0))
                .matches(worst -> worst.link().id() == 2 && worst.flagged() && worst.suspect());
    }

    @Test
    void linksThatAreAlwaysReadTogetherAreNamedWithTheChannelThatPartsThem() {
        List<Twins> twins = Twins.in(fit(lit(CHAIN, "ABC 0 -1", "ABC 1 -1", "CD 2 0", "ABCD 3", "BCD 4", "AB 5")));

        assertThat(twins).hasSize(1);
        assertThat(twins.get(0).links()).extracting(Link::id).containsExactlyInAnyOrder(0, 1);
        assertThat(twins.get(0).toRead().channel().name()).isEqualTo("AB5");
    }

    @Test
    void eachDirectionHasItsOwnOffsetAndStudiesTakeTheWorse() {
        Scenario scenario = lit(CHAIN, "AB 2 0 -1.5", "AB 5 0 -1.5", "AB 9 0 -1.5");
        List<LiveChannel> channels = fit(scenario).channels();
        double backLossDb = channels.get(3).modelOsnrDb() - channels.get(3).calibratedOsnrDb();

        assertThat(channels.get(3).route().nodes()).containsExactly(1, 0);
        assertThat(channels.get(2).modelOsnrDb() - channels.get(2).calibratedOsnrDb())
                .isCloseTo(0, within(0.15));
        assertThat(backLossDb).isCloseTo(1.5, within(0.15));
        assertThat(gsnrDb(scenario, 0, 1, Strategy.FLP)[5]
                        - gsnrDb(Readings.withCalibration(scenario, true), 0, 1, Strategy.FLP)[5])
                .isCloseTo(excessDb(scenario, 1), within(1e-4))
                .isGreaterThan(backLossDb);
    }

    @Test
    void aBandWithNoReadingKeepsItsPrior() {
        Scenario two = CHAIN.withSettings(CHAIN.settings()
                .withBands(List.of(new Band("L", 188, 0.3, 5, 35, true), new Band("C", 192, 0.3, 4.5, 35, true))));
        LiveNetwork network = fit(lit(two, "AB 4 -2", "BC 5 -2", "CD 6 -2", "ABCD 1"));

        assertThat(network.calibration().error().bandOffsetDb("C")).isGreaterThan(1.5);
        assertThat(network.calibration().error().bandOffsetDb("L")).isCloseTo(0, within(1e-9));
        assertThat(network.channels().get(3).prediction().sigmaDb()).isGreaterThan(0.95);
    }

    @Test
    void aDesignsMarginIsTheCalibratedOsnrLessAgingAndPenalties() {
        // A design reads the tilt at the comb's channels and not at the slot's center, so there is none here.
        Scenario flat = CHAIN.withSettings(CHAIN.settings().with(Setting.TILT_SIGMA_DB, 0.01));
        Scenario scenario = Readings.withCalibration(lit(flat, "AB 0 -2", "BC 0 -1", "ABC 1 -1.4"), true)
                .withDemands(List.of(new Demand(0, 2, 200)));
        Segment segment = STUDIES.design(scenario, List.of(Strategy.FLP), JOB)
                .best()
                .segments()
                .findFirst()
                .orElseThrow();
        List<LitChannel> more = new ArrayList<>(scenario.brief().existing());
        for (Route way : List.of(segment.route().startingAt(0), segment.route().startingAt(2))) {
            more.add(new LitChannel(
                    "",
                    new Itinerary(way.nodes(), way.links()),
                    segment.centerThz(),
                    segment.mode().slotGhz(),
                    ChannelReadings.NONE.withMode(segment.mode().name())));
        }
        List<LiveChannel> both = fit(Readings.withChannels(scenario, more)).channels();

        assertThat(segment.marginDb())
                .isCloseTo(Math.min(both.get(3).marginDb(), both.get(4).marginDb()) - 1, within(0.01));
    }

    @Test
    void aWhatIfShowsItsEffectAndIsNotFittedAway() {
        Scenario plain = lit(CHAIN, "AB 2 -1", "AB 5 -1", "AB 9 -1");
        UnaryOperator<Scenario> noisier = old -> old.withSettings(
                old.settings().withBand(old.settings().band("C").withNoiseFigureDb(7)));
        Scenario on = Readings.withCalibration(plain, true);

        assertThat(gsnrDb(on, 0, 1, Strategy.FLP)[5] - gsnrDb(noisier.apply(on), 0, 1, Strategy.FLP)[5])
                .isCloseTo(
                        gsnrDb(plain, 0, 1, Strategy.FLP)[5] - gsnrDb(noisier.apply(plain), 0, 1, Strategy.FLP)[5],
                        within(0.05))
                .isGreaterThan(1);
        assertThat(gsnrDb(plain, 0, 1, Strategy.FIXED)[5] - gsnrDb(on, 0, 1, Strategy.FIXED)[5])
                .isCloseTo(excessDb(plain, 0), within(1e-4))
                .isGreaterThan(1);
    }

    @Test
    void aChangedLinkReturnsToItsPrior() {
        Scenario read = lit(CHAIN, "AB 2 -3", "AB 5 -3", "BC 1 0", "CD 1 0");
        Link link = read.topology().link(0);
        Scenario changed =
                read.withTopology(read.topology().withLink(link.withSpans(Collections.nCopies(8, Span.of(50)))));

        assertThat(fit(read).links().get(0).offsetDb()).isGreaterThan(1.5);
        assertThat(fit(changed).changedLinks()).extracting(Link::id).containsExactly(0);
        assertThat(fit(changed).links())
                .filteredOn(each -> each.link().id() == 0)
                .singleElement()
                .matches(each -> each.offsetDb() == 0 && each.readings() == 0 && Math.abs(each.sigmaDb() - 0.7) < 1e-9);
        assertThat(fit(Readings.confirmed(changed)).changedLinks()).isEmpty();
        assertThat(fit(read.withTopology(
                                read.topology().withLink(link.startingAt(1).withInService(false))))
                        .changedLinks())
                .isEmpty();
    }

    @Test
    void fewerLitChannelsInterfereLessAndAFullListIsTheFullComb() {
        UnaryOperator<Scenario> onlyLit = old -> Readings.withSetup(old, live -> live.withLoad(Load.LIT));
        Scenario one = lit(CHAIN, "AB 5");
        Scenario all =
                lit(CHAIN, IntStream.range(0, 12).mapToObj(slot -> "AB " + slot).toArray(String[]::new));

        assertThat(fit(onlyLit.apply(one)).channels().get(0).modelOsnrDb()
                        - fit(one).channels().get(0).modelOsnrDb())
                .isBetween(0.3, 1.76);
        assertThat(fit(onlyLit.apply(all)).channels().get(5).modelOsnrDb())
                .isCloseTo(fit(all).channels().get(5).modelOsnrDb(), within(1e-6));
        assertThat(LitLoad.slots(CHAIN.settings().channels(), one.brief().existing(), Map.of("C", 3)).stream())
                .containsExactly(4, 5, 6);
    }

    @Test
    void aWholeColumnInTheSignalsBandwidthIsNamedAndNotFitted() {
        String[] rows = {"AB 0 -6.8", "BC 1 -7.4", "CD 2 -6.1", "ABC 3 -7"};
        LiveNetwork network = fit(lit(field("AB 2400", "BC 2300", "CD 2350"), rows));

        assertThat(fit(lit(CHAIN, rows)).fitted())
                .as("where the channels would still work")
                .hasSize(4);

        assertThat(network.fitted()).isEmpty();
        assertThat(network.warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("signal's bandwidth", "AB0", "ABC3");
    }
}
