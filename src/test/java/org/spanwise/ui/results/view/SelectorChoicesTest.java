package org.spanwise.ui.results.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.spanwise.io.ProjectFile;
import org.spanwise.model.Band;
import org.spanwise.model.Project;
import org.spanwise.report.questions.Answered;
import org.spanwise.report.questions.internal.AddedBand;
import org.spanwise.report.questions.internal.Selector;
import org.spanwise.report.questions.internal.upgrade.UpgradeStudy;
import org.spanwise.work.Job;

class SelectorChoicesTest extends ControllerTest {
    private final QuestionController<?> controller = new QuestionController<>(desk, new UpgradeStudy());

    private void choose(int list, String value) {
        controller.selectors().get(list).model().choose(new SelectorChoices.Entry(value, value));
    }

    @Test
    void aChoiceRunsTheStudyAgainAndNarrowsTheLaterLists() {
        assertThat(words(shown(controller))).startsWith("Lighting L costs C ");

        choose(0, "L+C");

        assertThat(controller.selectors().get(1).model().options())
                .extracting(SelectorChoices.Entry::value)
                .containsExactly("S");
        assertThat(words(controller)).startsWith("Lighting S costs L+C ");
    }

    @Test
    void theListsFollowTheProjectUntilThePlannerChooses() {
        shown(controller);

        workspace.editScenario(
                "Bands",
                scenario -> scenario.withSettings(scenario.settings()
                        .withBands(List.of(
                                new Band("L", 188, 0.6, 5, 35, true), new Band("C", 192, 0.6, 4.5, 35, false)))));

        assertThat(words(controller)).startsWith("Lighting C costs L ");
    }

    @Test
    void anotherViewLeadsHereWithItsChoices() {
        List<String> opened = new ArrayList<>();
        desk.navigateWith(opened::add);

        desk.goTo(UpgradeStudy.KEY, UpgradeStudy.choices(new AddedBand(0, 3, "S", "C")));

        assertThat(opened).containsExactly("upgrade");
        assertThat(words(shown(controller))).startsWith("Lighting S costs C ");
    }

    @Test
    void theReportTakesItOnlyOnceItHasBeenShown() {
        assertThat(controller.forReport().apply(Job.unwatched())).isEmpty();

        shown(controller);

        assertThat(controller.forReport().apply(Job.unwatched()).map(Answered::reportOptions))
                .contains(" --upgrade --live C --light L");
    }

    @Test
    void aChoiceIsSavedWithTheProjectAndCanBeUndone() {
        shown(controller);
        choose(1, "S");
        Project saved = ProjectFile.parse(ProjectFile.toBytes(workspace.project()));
        workspace.undo();
        assertThat(words(controller)).startsWith("Lighting L costs C ");

        workspace.open(saved, null);
        assertThat(words(controller)).startsWith("Lighting S costs C ");
        assertThat(Selector.asSaved(new UpgradeStudy(), saved)).isEqualTo(controller.question());
    }
}
