package org.spanwise.ui.results.power;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.spanwise.model.Numbers;
import org.spanwise.model.Strategy;
import org.spanwise.report.questions.SpanChoice;
import org.spanwise.report.questions.SpanQuestion;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.ui.results.view.ChoiceModel;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.ui.results.view.QuestionController;
import org.spanwise.ui.results.view.Stages;

/** Which span the Span tab shows: the selected link's or a free one, at its own length or a trial length. */
final class SpanController extends QuestionController<SpanQuestion.Result> {
    final BooleanProperty bandSets = input(new SimpleBooleanProperty());
    final BooleanProperty tenthNm = input(new SimpleBooleanProperty());
    /** The places of the link's listed spans. */
    final ChoiceModel<Integer> spans = new ChoiceModel<>(() -> tryLength(OptionalDouble.empty()));

    private final ReadOnlyDoubleWrapper lengthKm = new ReadOnlyDoubleWrapper();
    private Optional<Integer> link = Optional.empty();
    private OptionalDouble trialKm = OptionalDouble.empty();

    SpanController(Desk desk) {
        super(desk, new SpanQuestion());
        workspace.openedProperty().addListener(opened -> trialKm = OptionalDouble.empty());
        followWorkspace();
    }

    ReadOnlyDoubleProperty lengthKmProperty() {
        return lengthKm.getReadOnlyProperty();
    }

    /** As it is shown. */
    double ownLengthKm() {
        return Numbers.rounded(
                SpanChoice.of(request(), spans.chosen().orElse(0)).lengthKm(), 1);
    }

    void tryLength(double km) {
        tryLength(km == ownLengthKm() ? OptionalDouble.empty() : OptionalDouble.of(km));
    }

    private void tryLength(OptionalDouble km) {
        trialKm = km;
        followWorkspace();
        refresh();
    }

    @Override
    protected void followWorkspace() {
        if (!workspace.selection().link().equals(link)) {
            link = workspace.selection().link();
            trialKm = OptionalDouble.empty();
        }
        int listed =
                link.map(id -> workspace.topology().link(id).spans().size()).orElse(0);
        spans.offer(IntStream.range(0, listed).boxed().toList());
        lengthKm.set(trialKm.orElse(ownLengthKm()));
    }

    @Override
    protected SpanQuestion question() {
        return new SpanQuestion(spans.chosen().orElse(0), trialKm, bandSets.get(), tenthNm.get());
    }

    @Override
    protected Plan<SpanQuestion.Result> plan() {
        SpanQuestion question = question();
        StudyRequest request = request();
        Plan<SpanQuestion.Result> plan = plan(List.of(question, question.span(request), request.strategies()));
        List<Strategy> quick = Stages.quick(request.strategies());
        return quick.isEmpty()
                ? plan
                : plan.previewing(job -> plan.page().apply(question.spectra(request.withStrategies(quick), job)));
    }
}
