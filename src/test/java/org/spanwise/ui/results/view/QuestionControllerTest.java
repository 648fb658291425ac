package org.spanwise.ui.results.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.spanwise.model.Demand;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.report.questions.AdviceQuestion;
import org.spanwise.report.questions.CutsQuestion;
import org.spanwise.report.questions.SummaryQuestion;
import org.spanwise.study.AdviceStudy;
import org.spanwise.study.CutStudy;
import org.spanwise.study.Overview;
import org.spanwise.ui.state.MetricKind;
import org.spanwise.ui.state.Selection;
import org.spanwise.work.Job;

class QuestionControllerTest extends ControllerTest {
    @Test
    void aResultFallsOutOfDateOnlyByTheInputsThatItsStudyDeclares() {
        QuestionController<AdviceStudy> advice = shown(new QuestionController<>(desk, new AdviceQuestion()));
        run(advice);
        assertThat(workspace.results().colorByProperty().get()).isEqualTo(MetricKind.WHAT_IF);

        workspace.editScenario("Demands", scenario -> scenario.withDemands(List.of(new Demand(0, 1, 100))));
        workspace.select(Selection.ofLink(2));
        workspace.shownStrategies().add(Strategy.FIXED);
        assertThat(isOutOfDate(advice)).isFalse();

        advice.numberProperty(AdviceQuestion.SIMULATED).set(2);
        assertThat(isOutOfDate(advice)).isTrue();
        assertThat(advice.forReport().apply(Job.unwatched()).orElseThrow().reportOptions())
                .isEqualTo(" --advice --simulate 2");
    }

    @Test
    void aStudyUnderOneStrategyLeavesItWhenItIsTurnedOff() {
        QuestionController<CutStudy> cuts = shown(new QuestionController<>(desk, new CutsQuestion()));
        cuts.strategy().choose(Strategy.FRP);
        run(cuts);
        assertThat(words(cuts)).startsWith("Under FRP");

        workspace.shownStrategies().remove(Strategy.FRP);

        assertThat(cuts.request().strategies()).containsExactly(Strategy.FLP);
        assertThat(isOutOfDate(cuts)).isTrue();
    }

    @Test
    void anotherProjectDropsTheResult() {
        QuestionController<CutStudy> cuts = shown(new QuestionController<>(desk, new CutsQuestion()));
        run(cuts);

        workspace.open(workspace.project().withName("Other"), null);

        assertThat(words(cuts)).isEqualTo(cuts.info().asks());
        assertThat(cuts.forReport().apply(Job.unwatched())).isEmpty();
    }

    @Test
    void aSummaryThatWouldTakeLongWaitsForRun() {
        workspace.editSettings("Runs", settings -> settings.with(Setting.RUNS, 5001));
        QuestionController<Overview> summary = shown(new QuestionController<>(desk, new SummaryQuestion()));
        assertThat(words(summary)).endsWith("so it waits for Run.");
        assertThat(summary.feed().onRequest()).isTrue();

        workspace.undo();

        assertThat(words(summary)).startsWith("Use F");
    }
}
