package org.spanwise.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.chart.LinkMetrics;
import org.spanwise.model.InputException;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.report.questions.AmplifiersQuestion;
import org.spanwise.report.questions.Answered;
import org.spanwise.report.questions.BlockingQuestion;
import org.spanwise.report.questions.DemandsQuestion;
import org.spanwise.report.questions.Outlet;
import org.spanwise.report.questions.Question;
import org.spanwise.report.questions.QuestionInfo;
import org.spanwise.report.questions.Questions;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.report.questions.SummaryQuestion;
import org.spanwise.study.BlockingStudy;
import org.spanwise.study.Overview;
import org.spanwise.study.PowerStudy;
import org.spanwise.study.Studies;
import org.spanwise.study.Variants;
import org.spanwise.study.findings.Finding;
import org.spanwise.work.Job;

/** Asks each of the {@link Questions} that the report has, and puts their sections in order behind the first page. */
final class Contents {
    private final StudyRequest request;
    private final Job job;
    /** By the key of their question. */
    private final Map<String, Answered<?>> answered = new LinkedHashMap<>();

    private final List<Section> sections = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    Contents(Project project, Studies studies, Variants variants, WhatIf whatIf, Job job) {
        request = new StudyRequest(studies, project, variants, Outlet.REPORT);
        this.job = job;
        whatIf.all(request).forEach(this::keep);
        Scenario scenario = project.active();
        PowerStudy power =
                keep(new AmplifiersQuestion().ask(request, job)).result().study();
        FirstPage first = new FirstPage(power);
        Optional<BlockingStudy> loaded = summarize(first);
        warnings.addAll(InputSections.doubts(scenario));
        Stream.concat(loaded.stream().flatMap(study -> study.warnings().stream()), power.warnings().stream())
                .forEach(warning -> warnings.add(warning.message()));

        List<Section> chapters = new ArrayList<>();
        for (Question<?> question : Questions.ALL) {
            if (!(question instanceof SummaryQuestion) && isReported(question)) {
                Section chapter = chapter(question);
                chapters.add(chapter);
                // The summary stands for the simulation, and for the details of the studies that every report has.
                if (!(question instanceof BlockingQuestion)) {
                    first.list(chapter.findings(), question.info().chapter().when() != QuestionInfo.Reported.ALWAYS);
                }
            }
        }
        sections.add(first.section(warnings()));
        sections.add(InputSections.network(project, power, loaded));
        sections.add(InputSections.assumptions(
                scenario,
                variants,
                answered.values().stream().map(Answered::reportOptions).collect(Collectors.joining())));
        sections.addAll(chapters);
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

    private <R> Answered<R> keep(Answered<R> result) {
        answered.put(result.question().info().key(), result);
        return result;
    }

    /** Returns the simulation, if there could be one. Its own section takes it from here. */
    private Optional<BlockingStudy> summarize(FirstPage first) {
        try {
            Answered<Overview> summary = new SummaryQuestion().ask(request, job);
            first.summarize(summary);
            // Its list of changes is the one whose throughput the first page gives.
            PowerStudy power = summary.result().power().own();
            keep(new Answered<>(
                    new AmplifiersQuestion(), request, new AmplifiersQuestion.Result(power, LinkMetrics.of(power))));
            keep(new Answered<>(
                    new BlockingQuestion(), request, summary.result().blocking()));
            return Optional.of(summary.result().blocking().own());
        } catch (InputException e) {
            first.summarize(
                    new Finding("Lightpaths and blocking were not studied.", List.of(String.valueOf(e.getMessage()))));
            return Optional.empty();
        }
    }

    private boolean isReported(Question<?> question) {
        // A placement that ignores protection and years would contradict the design beside it.
        if (question instanceof DemandsQuestion && request.scenario().needsDesign()) {
            return false;
        }
        return switch (question.info().chapter().when()) {
            case ALWAYS -> true;
            case IF_READY -> question.obstacle(request.project()).isEmpty();
            case IF_ASKED -> answered.containsKey(question.info().key());
            case NEVER -> false;
        };
    }

    private Section chapter(Question<?> question) {
        String heading = question.info().chapter().heading();
        try {
            Answered<?> given = answered.get(question.info().key());
            return AnswerSections.of(
                    heading, (given != null ? given : question.ask(request, job)).answer(Outlet.REPORT), warnings);
        } catch (InputException e) {
            return new Section(heading)
                    .finding(
                            heading,
                            new Finding("This could not be studied.", List.of(String.valueOf(e.getMessage()))));
        }
    }
}
