package org.spanwise.report.questions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanwise.Networks;
import org.spanwise.cli.Cli;
import org.spanwise.design.Carrier;
import org.spanwise.design.DemandMaker;
import org.spanwise.design.Design;
import org.spanwise.design.internal.reach.ModeCheck;
import org.spanwise.io.Preset;
import org.spanwise.io.ProjectFile;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Band;
import org.spanwise.model.Demand;
import org.spanwise.model.Node;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.network.Pair;
import org.spanwise.report.Report;
import org.spanwise.report.WhatIf;
import org.spanwise.report.questions.internal.cuts.CutsStudy;
import org.spanwise.study.FieldChecked;
import org.spanwise.study.LightpathStudy;
import org.spanwise.study.Overview;
import org.spanwise.study.Studies;
import org.spanwise.study.Variants;
import org.spanwise.study.findings.RateFindings;
import org.spanwise.study.internal.CatalogRate;
import org.spanwise.study.internal.Recommendation;
import org.spanwise.work.Job;

/** Every page has a short verdict over a picture, and no two outlets disagree. */
class OneStoryTest {
    private static final Variants BOTH = Variants.of(List.of(Strategy.FLP, Strategy.FRP));
    private static final Job JOB = Job.unwatched();

    /** A preset with few channels and runs, which keeps its names and its routes. */
    private static Scenario quick(Preset preset, Assumptions set) {
        Scenario whole = preset.load().active();
        Settings settings = set.applyTo(whole.settings())
                .with(Setting.RUNS, 4)
                .with(Setting.AUTO_PUMPS, 1)
                .with(Setting.PATHS_PER_PAIR, 1);
        for (Band band : settings.bands()) {
            settings = settings.withBand(new Band(
                    band.name(), band.lowerEdgeThz(), 0.16, band.noiseFigureDb(), band.maxGainDb(), band.on()));
        }
        return whole.withSettings(settings);
    }

    private static Project project(Scenario scenario) {
        return new Project("Net", "", List.of(scenario), 0);
    }

    static Stream<Arguments> presets() {
        return Stream.of(Preset.values())
                .flatMap(preset -> Stream.of(Assumptions.values()).map(set -> Arguments.of(preset, set)));
    }

    @ParameterizedTest
    @MethodSource("presets")
    void everyVerdictIsShortAndHasAPicture(Preset preset, Assumptions set) {
        Scenario plain = quick(preset, set);
        // Designs take most of the time, so each preset and each set has demands once.
        List<Scenario> scenarios = preset.ordinal() == set.ordinal()
                ? List.of(plain, plain.withDemands(DemandMaker.fromWeights(plain, 0.4, 0)))
                : List.of(plain);
        Scenario other =
                plain.withName("Shorter spans").withSettings(plain.settings().withOnly(List.of("C")));
        Studies studies = new Studies();
        List<Node> core = plain.topology().coreNodes();
        Pair ends = new Pair(core.get(0).id(), core.get(core.size() - 1).id());
        Map<String, Question<?>> chosen = Map.of(
                "sweep",
                new SweepQuestion("nf-C", List.of(4.5, 6.0)),
                "two-nodes",
                new TwoNodesQuestion(ends, 1, OptionalDouble.of(400), OptionalInt.empty()));

        for (Question<?> listed : Questions.ALL) {
            String key = listed.info().key();
            Question<?> question = chosen.getOrDefault(key, listed);
            scenarios.stream()
                    .filter(scenario -> scenario.demands().isEmpty()
                            || (question.info().takes(QuestionInfo.Input.DEMANDS) && !key.equals("sweep")))
                    .map(scenario -> new Project("Net", "", List.of(scenario, other), 0))
                    .filter(project -> question.obstacle(project).isEmpty())
                    .forEach(project -> {
                        Map<Parameter, Double> few = Map.of(AdviceQuestion.SIMULATED, 1.0);
                        Answer answer = question.ask(
                                        new StudyRequest(studies, project, BOTH, Outlet.WINDOW, null, few), JOB)
                                .answer(Outlet.WINDOW);
                        assertThat(answer.finding().headline().split("\\s+"))
                                .as(key + ": " + answer.finding().headline())
                                .hasSizeLessThanOrEqualTo(30);
                        assertThat(answer.items(Answer.Chart.class)).as(key).anyMatch(Answer.Chart::leading);
                    });
        }
    }

    @Test
    void windowReportAndCommandLineRecommendTheSame(@TempDir Path folder) throws IOException {
        Scenario plain = Networks.withChannels(Networks.scenario("AB 900", "BC 700", "CA 1240"), 8);
        Scenario asked = plain.withDemands(List.of(new Demand(0, 1, 1100), new Demand(0, 2, 600)));
        for (Scenario scenario : List.of(plain, asked)) {
            Path file = folder.resolve("net.spanwise");
            ProjectFile.write(project(scenario), file);
            Answered<Overview> window = new SummaryQuestion()
                    .ask(new StudyRequest(new Studies(), project(scenario), BOTH, Outlet.WINDOW), JOB);
            String verdict = window.answer(Outlet.WINDOW).finding().headline();
            Strategy strategy = Recommendation.of(window.result()).strategy();

            assertThat(verdict).startsWith("Use " + strategy.label());
            assertThat(command("summary", file.toString())).contains(verdict);
            Report.write(project(scenario), new Studies(), BOTH, WhatIf.of(List.of()), folder.resolve("report"), JOB);
            String page = Files.readString(folder.resolve("report").resolve(Report.HTML));
            assertThat(page.substring(page.indexOf("<b>"))).startsWith("<b>" + verdict);
            if (!scenario.demands().isEmpty()) {
                assertThat(page).contains("are placed at a cost of", ", under " + strategy.label() + ".");
                assertThat(command("design", file.toString())).contains(", under " + strategy.label() + ".");
            }
        }
    }

    private static String command(String... args) {
        StringWriter out = new StringWriter();
        assertThat(new Cli(new PrintWriter(out), new PrintWriter(new StringWriter()), file -> {}).run(args))
                .isZero();
        return out.toString();
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 900, 1500, 2400, 4000})
    void aRateClosesBetweenTwoNodesJustWhereTheDesignCarriesItOnOneCarrier(int km) {
        Scenario line = Networks.withChannels(Networks.scenario("AB " + km), 8);
        Studies studies = new Studies();
        LightpathStudy paths = studies.lightpaths(line, new Pair(0, 1), List.of(Strategy.FLP), JOB);
        Design design = studies.design(line.withDemands(List.of(new Demand(0, 1, 600))), List.of(Strategy.FLP), JOB)
                .best();
        ModeCheck.InBand band = CatalogRate.of(paths, 1, 600).get(0).best();
        List<Carrier> carriers = design.services().get(0).carriers();

        assertThat(band.closing() > 0).isEqualTo(carriers.size() == 1);
        assertThat(RateFindings.onPath(new FieldChecked<>(paths, null), 1, 600)
                        .headline()
                        .startsWith("No"))
                .isEqualTo(carriers.size() != 1);
        design.segments()
                .filter(segment -> segment.mode().equals(band.mode()))
                .forEach(segment -> assertThat(segment.marginDb())
                        .isBetween(band.worstMarginDb() - 1e-9, band.bestMarginDb() + 1e-9));
    }

    @Test
    void cutsSpeakOfTheDemandsAndCutADuctAsOne() {
        Scenario ring = Networks.withChannels(Networks.scenario("AB 80", "BC 80", "CA 80"), 8);
        Topology topology = ring.topology();
        for (int id : List.of(0, 2)) {
            topology = topology.withLink(
                    topology.link(id).withPlant(topology.link(id).plant().withDucts("Bridge")));
        }
        Scenario ducted = ring.withTopology(topology);
        Function<Scenario, String> verdict = scenario -> new CutsStudy()
                .ask(new StudyRequest(new Studies(), project(scenario), BOTH, Outlet.WINDOW), JOB)
                .answer(Outlet.WINDOW)
                .finding()
                .headline();

        assertThat(verdict.apply(ducted))
                .isEqualTo("Under FLP, the worst cut is duct Bridge, which strands 66.7% of the traffic.");
        assertThat(verdict.apply(ducted.withDemands(
                        List.of(new Demand(0, 1, 400), new Demand(0, 2, 100), new Demand(1, 2, 200)))))
                .startsWith("The worst single cut is of the duct Bridge: it drops 500 Gb/s");
    }
}
