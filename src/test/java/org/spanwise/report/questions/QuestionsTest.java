package org.spanwise.report.questions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spanwise.Networks;
import org.spanwise.io.table.Table;
import org.spanwise.model.Demand;
import org.spanwise.model.Link;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Span;
import org.spanwise.model.Strategy;
import org.spanwise.network.Pair;
import org.spanwise.report.tables.WhatIfTables;
import org.spanwise.study.AdviceStudy;
import org.spanwise.study.Studies;
import org.spanwise.study.Variant;
import org.spanwise.study.Variants;
import org.spanwise.traffic.Throughput;
import org.spanwise.work.Job;

class QuestionsTest {
    private static final Scenario RING = Networks.withChannels(Networks.scenario("AB 150", "BC 70", "CA 240"), 8)
            .withDemands(List.of(new Demand(0, 1, 1100)));
    private static final Project PROJECT = new Project("Ring", "", List.of(RING, RING.withName("Copy")), 0);

    /** The list, with inputs for the two that have no usual ones. */
    private static Stream<Answered<?>> answered(Outlet outlet) {
        StudyRequest request =
                new StudyRequest(new Studies(), PROJECT, Variants.of(List.of(Strategy.FLP, Strategy.FRP)), outlet);
        return Questions.ALL.stream()
                .<Question<?>>map(question -> question instanceof SweepQuestion
                        ? new SweepQuestion("nf-C", List.of(4.0, 6.0))
                        : question instanceof TwoNodesQuestion
                                ? new TwoNodesQuestion(new Pair(0, 1), 1, OptionalDouble.of(400), OptionalInt.empty())
                                : question)
                .map(question -> question.ask(request, Job.unwatched()));
    }

    @Test
    void everyFigureAndTableInTheWindowHasANameOfItsOwn() {
        assertThat(answered(Outlet.WINDOW)
                        .map(each -> each.answer(Outlet.WINDOW))
                        .flatMap(answer -> Stream.concat(
                                answer.items(Answer.Chart.class).stream()
                                        .map(chart -> chart.figure().fileName()),
                                answer.items(Answer.Rows.class).stream().map(Answer.Rows::name))))
                .contains("summary-throughput", "span-gsnr", "path-rate", "advice-ranking")
                .doesNotHaveDuplicates();
        assertThat(Questions.ALL).extracting(question -> question.info().key()).doesNotHaveDuplicates();
    }

    @Test
    void everyStudyGivesTheTerminalATableAndNoChart() {
        assertThat(answered(Outlet.TERMINAL).map(each -> each.answer(Outlet.TERMINAL)))
                .hasSameSizeAs(Questions.ALL)
                .allSatisfy(answer -> {
                    assertThat(answer.finding().text()).doesNotContain("NaN", "null", "Infinity");
                    assertThat(answer.tables()).isNotEmpty();
                    assertThat(answer.items(Answer.Chart.class)).isEmpty();
                });
    }

    @Test
    void aDemandShowsItsChannelsInThzAndGbps() {
        StudyRequest request =
                new StudyRequest(new Studies(), PROJECT, Variants.of(List.of(Strategy.FLP)), Outlet.TERMINAL);

        Table table = new DemandsQuestion()
                .ask(request, Job.unwatched())
                .answer(Outlet.TERMINAL)
                .tables()
                .get(0);

        assertThat(table.rows().get(0)).containsSequence(Table.row("192.0375; 192.1125", "2 × 600"));
    }

    @Test
    void aRankThatIsSharedOrMissingSaysWhy() {
        Link link = RING.topology().link(0).withSpans(List.of(Span.of(75), Span.of(75)));
        List<AdviceStudy.Advice> advice = Stream.concat(
                        Stream.of(List.of(9.0, 9.0), List.of(5.0, 5.1), List.of(5.1, 4.9), List.of(1.0, -1.0))
                                .map(batches -> new AdviceStudy.Advice(
                                        link, 0.1, new Throughput((batches.get(0) + batches.get(1)) / 2, batches))),
                        Stream.of(new AdviceStudy.Advice(link, 0, null)))
                .toList();

        Table table = WhatIfTables.advice(
                new AdviceStudy(RING, Variant.of(Strategy.FLP), new Throughput(100, List.of()), false, advice));

        assertThat(table.rows())
                .extracting(row -> List.of(row.get(0), row.get(row.size() - 1)))
                .containsExactly(
                        Table.row(1, ""),
                        Table.row(2, "tied within the noise"),
                        Table.row(2, "tied within the noise"),
                        Table.row("", "no gain beyond the noise"),
                        Table.row("", "not simulated"));
    }
}
