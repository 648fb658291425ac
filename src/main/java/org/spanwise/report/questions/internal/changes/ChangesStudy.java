package org.spanwise.report.questions.internal.changes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spanwise.chart.Figure;
import org.spanwise.chart.Pen;
import org.spanwise.chart.internal.Axis;
import org.spanwise.chart.internal.Bars;
import org.spanwise.chart.internal.Subjects;
import org.spanwise.design.Design;
import org.spanwise.model.Numbers;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.internal.design.AcceptedDesign;
import org.spanwise.report.internal.JsonFields;
import org.spanwise.report.internal.JsonPrinter;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.DesignQuestion;
import org.spanwise.report.questions.Outlet;
import org.spanwise.report.questions.QuestionInfo;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.report.questions.internal.StudyOfDesign;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.findings.Finding;
import org.spanwise.study.internal.Verdict;
import org.spanwise.study.internal.design.ChangeFindings;
import org.spanwise.study.internal.design.Changes;
import org.spanwise.work.Job;

/** What has changed since a design was accepted, and what moving its carriers would save. */
public record ChangesStudy() implements StudyOfDesign<ChangesStudy.Result> {
    private static final String TABLE = "changes-carriers";
    private static final QuestionInfo INFO = new QuestionInfo(
            "changes",
            "changes",
            "What changed since I accepted the design? It lists the carriers that are added, moved and removed, and what moving more would save.",
            new QuestionInfo.Tab(QuestionInfo.Tab.DESIGN, "Changes", ""),
            new QuestionInfo.Chapter("Design: changes", QuestionInfo.Reported.NEVER),
            Set.of(QuestionInfo.Input.DEMANDS),
            List.of());

    /** The scenario's own design, and the same with no accepted carrier moved and with moves allowed. */
    public record Result(DesignStudy study, Design unmoved, Design moved) {}

    @Override
    public QuestionInfo info() {
        return INFO;
    }

    @Override
    public boolean tooSlowToFollow(Project project) {
        return new DesignQuestion().tooSlowToFollow(project);
    }

    @Override
    public Result run(StudyRequest request, Job job, Consumer<Result> soFar) {
        Scenario scenario = request.scenario();
        DesignStudy study = request.studies().design(scenario, request.strategies(), job);
        Design design = study.best();
        AcceptedDesign accepted = scenario.brief().accepted();
        if (!accepted.exists() || accepted.mayMove()) {
            return new Result(study, study.unmoved(design).orElse(design), design);
        }
        Scenario moving = scenario.withBrief(scenario.brief().withAccepted(accepted.withMayMove(true)));
        return new Result(
                study,
                design,
                request.studies()
                        .design(moving, List.of(design.strategy()), job)
                        .best());
    }

    @Override
    public Answer answer(Result result, StudyRequest request) {
        Scenario scenario = result.study.scenario();
        Design design = result.study.best();
        AcceptedDesign accepted = scenario.brief().accepted();
        Changes changes = Changes.of(scenario, design);
        Answer.Builder answer = request.answer(finding(result, changes)).warnings(result.study.warnings());
        if (!changes.list().isEmpty()) {
            answer.remedy(new Answer.Remedy("Accept this design", accepting(Changes.accepting(design))));
        }
        if (accepted.mayMove() || ChangeFindings.movingPays(result.unmoved, result.moved)) {
            answer.remedy(new Answer.Remedy(
                    accepted.mayMove() ? "Move nothing" : "Allow moves",
                    accepting(accepted.withMayMove(!accepted.mayMove()))));
        }
        return answer.tiles(() -> tiles(changes, design))
                .widePicture(() -> List.of(figure(changes, design, scenario)))
                .table(Outlet.EVERYWHERE, TABLE, () -> ChangeParts.table(changes, design, scenario.topology()))
                .build();
    }

    private static Finding finding(Result result, Changes changes) {
        Scenario scenario = result.study.scenario();
        Design design = result.study.best();
        Verdict verdict = scenario.brief().accepted().exists()
                ? new Verdict(ChangeFindings.summary(scenario, design, changes))
                        .then(
                                design.unplaced().isEmpty()
                                        ? Optional.empty()
                                        : Optional.of("Not placed: "
                                                + Numbers.count(
                                                        design.unplaced().size(), "service") + "."))
                        .then(Optional.of(ChangeFindings.moving(scenario, result.unmoved, result.moved)))
                : new Verdict(
                        Numbers.count(changes.list().size(), "carrier")
                                + " would be new, as no design is accepted yet. Accept this one, and the next keeps its carriers.");
        return verdict.because(
                List.of(
                        "An accepted carrier stays wherever it is still needed, closes and keeps the rules. A moved one has another route, mode or frequency."));
    }

    private static UnaryOperator<Project> accepting(AcceptedDesign accepted) {
        return project -> project.withActive(
                project.active().withBrief(project.active().brief().withAccepted(accepted)));
    }

    private static List<Answer.Tile> tiles(Changes changes, Design design) {
        return Stream.concat(
                        Stream.of(new Answer.Tile(
                                String.valueOf(changes.kept()), "kept", "carriers as accepted", "design")),
                        Stream.of(Changes.Kind.values()).map(kind -> tile(changes, kind, design)))
                .toList();
    }

    private static Answer.Tile tile(Changes changes, Changes.Kind kind, Design design) {
        double cost = changes.list().stream()
                .filter(change -> change.kind() == kind)
                .mapToDouble(Changes.Change::cost)
                .sum();
        return new Answer.Tile(
                String.valueOf(changes.count(kind)),
                kind.label(),
                design.basis().format(Math.abs(cost)) + (cost < 0 ? " less" : " more") + " in transceivers",
                TABLE);
    }

    private static Figure figure(Changes changes, Design design, Scenario scenario) {
        List<String> names = Stream.concat(
                        Stream.of("kept"), Stream.of(Changes.Kind.values()).map(Changes.Kind::label))
                .toList();
        double[] counts = DoubleStream.concat(
                        DoubleStream.of(changes.kept()),
                        Stream.of(Changes.Kind.values()).mapToDouble(changes::count))
                .toArray();
        return new Figure(
                "changes-counts",
                "Carriers against the accepted design",
                design.strategy().label() + ", " + Subjects.of(scenario),
                new Bars(
                        new Axis.Names("Change", "", names, List.of()),
                        Axis.of("Carriers", "", 0),
                        List.of(new Bars.Group("Carriers", Pen.of(design.strategy()), counts)),
                        Bars.Layout.LYING));
    }

    @Override
    public void writeJson(Result result, Answer answer, JsonPrinter json) {
        JsonFields.answer(json, answer);
        json.number("savedByMoves", result.unmoved.cost() - result.moved.cost());
        ChangeParts.writeJson(json, result.study.scenario(), result.study.best());
    }
}
