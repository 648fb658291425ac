package org.spanwise.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spanwise.chart.LinkMetrics;
import org.spanwise.model.InputException;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.report.questions.AllPairsQuestion;
import org.spanwise.report.questions.AmplifiersQuestion;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Answered;
import org.spanwise.report.questions.BlockingQuestion;
import org.spanwise.report.questions.Outlet;
import org.spanwise.report.questions.Question;
import org.spanwise.report.questions.Questions;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.report.questions.SummaryQuestion;
import org.spanwise.study.BlockingStudy;
import org.spanwise.study.FieldChecked;
import org.spanwise.study.Overview;
import org.spanwise.study.PowerStudy;
import org.spanwise.study.Studies;
import org.spanwise.study.Variants;
import org.spanwise.study.findings.Finding;
import org.spanwise.study.internal.Recommendation;
import org.spanwise.work.Job;

/** Asks each of the {@link Questions} that the report has, and puts their sections in the order of the window's pages. */
final class Contents {
    private StudyRequest request;
    private final Job job;
    /** By the key of their question. */
    private final Map<String, Answered<?>> answered = new LinkedHashMap<>();

    private final List<Section> sections = new ArrayList<>();
    private final Cautions cautions = new Cautions();
    private final List<String> warnings = new ArrayList<>();
    private final Digest digest = new Digest();

    Contents(Project project, Studies studies, Variants variants, WhatIf whatIf, Job job) {
        request = new StudyRequest(studies, project, variants, Outlet.REPORT);
        this.job = job;
        whatIf.all(request).forEach(this::keep);
        Scenario scenario = project.active();
        Optional<Overview> overview = summarize();
        // The overview's list of changes is the one whose throughput the first page gives.
        AmplifiersQuestion.Result amplifiers = overview.map(Contents::amplifiers)
                .orElseGet(() -> new AmplifiersQuestion().ask(request, job).result());
        keep(new AmplifiersQuestion(), amplifiers);
        PowerStudy power = amplifiers.study();
        Optional<BlockingStudy> loaded = overview.map(known -> known.blocking().own());
        warnings.addAll(InputSections.doubts(scenario));
        loaded.ifPresent(study -> warnings.addAll(cautions.admitBeyondLinks(study.warnings())));
        warnings.addAll(cautions.admit(power.warnings()));
        List<Section> chapters = Questions.ALL.stream()
                .filter(this::isReported)
                .map(this::chapter)
                .toList();
        sections.add(chapters.get(0));
        sections.add(digest.section(power, warnings));
        sections.addAll(chapters.subList(1, chapters.size()));
        sections.add(InputSections.network(project, amplifiers.metrics(), loaded));
        sections.add(InputSections.assumptions(
                scenario,
                variants,
                answered.values().stream().map(Answered::reportOptions).collect(Collectors.joining())));

        if (!scenario.topology().links().isEmpty()) {
            sections.add(PowerSections.appendix(power));
        }
    }

    List<Section> sections() {
        return sections;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void keep(Answered<?> result) {
        answered.put(result.question().info().key(), result);
    }

    private <R> void keep(Question<R> question, R result) {
        keep(new Answered<>(question, request, result));
    }

    /** Empty if there can be no simulation. What it computes is kept for the sections that show the same. */
    private Optional<Overview> summarize() {
        try {
            Answered<Overview> summary = new SummaryQuestion().ask(request, job);
            keep(summary);
            request =
                    request.withRecommended(Recommendation.of(summary.result()).strategy());
            FieldChecked<BlockingStudy> blocking = summary.result().blocking();
            cautions.stated(blocking.own().warnings());
            keep(
                    new BlockingQuestion(),
                    new FieldChecked<>(request.studies().withAllLevers(blocking.own(), job), blocking.field()));
            if (request.variants().routes().isEmpty()) {
                keep(new AllPairsQuestion(), blocking.map(BlockingStudy::lightpaths));
            }
            return Optional.of(summary.result());
        } catch (InputException e) {
            // Its own section says why.
            return Optional.empty();
        }
    }

    /** The map shows the strategy that the overview recommends. */
    private static AmplifiersQuestion.Result amplifiers(Overview overview) {
        PowerStudy power = overview.power().own();
        return new AmplifiersQuestion.Result(
                power, LinkMetrics.of(power, Recommendation.of(overview).strategy()));
    }

    private boolean isReported(Question<?> question) {
        if (!question.suitsReport(request.project())) {
            return false;
        }
        return switch (question.info().chapter().when()) {
            case ALWAYS -> true;
            case IF_READY -> question.obstacle(request.project()).isEmpty();
            case IF_ASKED ->
                answered.containsKey(question.info().key())
                        || ((question.askedBy(request.strategies()) || question.askedBy(request.project()))
                                && question.obstacle(request.project()).isEmpty());
            case NEVER -> false;
        };
    }

    /** Also gives its finding to the digest. */
    private Section chapter(Question<?> question) {
        Answer answer = answer(question);
        digest.list(question.info().chapter().heading(), answer);
        return AnswerSections.of(
                question.info().chapter().heading(), answer, cautions.admitBeyondLinks(answer.warnings()));
    }

    private Answer answer(Question<?> question) {
        try {
            Answered<?> given = answered.get(question.info().key());
            return (given != null ? given : question.ask(request, job)).answer(Outlet.REPORT);
        } catch (InputException e) {
            Finding why = new Finding("This could not be studied.", List.of(String.valueOf(e.getMessage())));
            return new Answer(why, List.of(), List.of(), List::of);
        }
    }
}
