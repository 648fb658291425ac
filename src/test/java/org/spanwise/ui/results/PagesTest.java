package org.spanwise.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.spanwise.design.DemandMaker;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Project;
import org.spanwise.model.Topology;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Question;
import org.spanwise.report.questions.QuestionInfo;
import org.spanwise.report.questions.Questions;
import org.spanwise.report.questions.internal.ScenarioEdits;
import org.spanwise.ui.ControlCount;
import org.spanwise.ui.state.Selection;

/** What holds for every page and view. */
class PagesTest extends ResultsWindowTest {
    private static final int MOST_CONTROLS = 45;

    @Test
    void everyViewShowsItsWholePictureAmongFewControlsOnALaptop() {
        useLaptopScreen();
        onFx(() -> {
            workspace.editScenario("Make demands", old -> old.withDemands(DemandMaker.fromWeights(old, 1.2, 0)));
            workspace.edit("Duplicate scenario", ScenarioEdits::duplicate);
        });
        raiseSBandNoiseFigure();
        SoftAssertions softly = new SoftAssertions();
        String page = QuestionInfo.Tab.OVERVIEW;
        for (Question<?> question : Questions.ALL) {
            QuestionInfo info = question.info();
            onFx(() -> workspace.select(Selection.ofLink(2)));
            if (!info.tab().outerTitle().equals(page)) {
                page = info.tab().outerTitle();
                press("#tab-" + page.toLowerCase(Locale.ROOT));
            }
            if (!isOnShow(info.key())) {
                press("#view-" + info.key());
            }
            if (info.tab().waitsForRun()) {
                press("#run-" + info.key());
            }
            Optional<Answer.Remedy> example =
                    question.obstacle(workspace.project()).flatMap(why -> question.supply(workspace.project()));
            example.ifPresent(remedy -> onFx(() -> workspace.edit(remedy.label(), remedy.edit())));
            onFx(() -> workspace.select(Selection.ofLink(2)));
            awaitIdle();
            checkView(info.key(), softly);
            example.ifPresent(remedy -> onFx(workspace::undo));
        }
        softly.assertAll();
    }

    private void checkView(String key, SoftAssertions softly) {
        softly.assertThat(words(key, "finding")).as("verdict of " + key).isNotEmpty();
        softly.assertThat(fromFx(
                        () -> ControlCount.inSight(stage.getScene().getRoot()).size()))
                .as("controls of " + key)
                .isLessThanOrEqualTo(MOST_CONTROLS);
        softly.assertThat(isWhollyInSight("#" + key + " .lead"))
                .as("verdict and tiles of " + key)
                .isTrue();
        List<Node> charts = fromFx(() -> List.copyOf(results().lookupAll("#" + key + " .picture .result-card")));
        softly.assertThat(charts).as("picture of " + key).isNotEmpty();
        for (Node chart : charts) {
            softly.assertThat(isWhollyInSight("#" + key + " #" + chart.getId()))
                    .as(chart.getId() + " whole")
                    .isTrue();
            softly.assertThat(fromFx(() -> ((ImageView) chart.lookup(".image-view")).getImage()))
                    .as(chart.getId() + " drawn")
                    .isNotNull();
        }
    }

    @Test
    void theSearchReachesAViewByItsNameAndAPageByItsQuestion() {
        search("lengths");
        assertThat(isOnShow("lengths")).isTrue();
        assertThat(isOnShow("overview")).isFalse();

        search("full map");
        search("what do I order");
        awaitIdle();

        assertThat(isOnShow("design")).isTrue();

        search("duplicate scenarios");
        awaitIdle();
        assertThat(isOnShow("scenarios")).isTrue();
        assertThat(fromFx(() -> workspace.project().scenarios())).hasSize(2);
    }

    /** Presses the only button that the view's answer offers. */
    private void pressOnlyOffer(String key, String label) {
        openView(key);
        List<Button> offers = fromFx(() -> ControlCount.inSight(results().lookup("#" + key)).stream()
                .filter(Button.class::isInstance)
                .map(Button.class::cast)
                .toList());
        assertThat(words(key, "finding")).isNotEmpty();
        assertThat(offers).extracting(Button::getText).containsExactly(label);
        clickOn(offers.get(0));
    }

    @Test
    void theLivePageOffersAnExampleAndASwitchForAllStudies() {
        pressOnlyOffer("live", "Load a simulated example");
        awaitIdle();
        onFx(workspace::undo);
        awaitIdle();
        pressOnlyOffer("live", "Load a simulated example");
        awaitIdle();
        assertThat(words("live", "finding")).contains("simulated readings");

        clickOn("#live-calibrate");

        assertThat(fromFx(() -> ((Label) stage.getScene().lookup("#summary")).getText()))
                .endsWith("· calibrated");
    }

    @Test
    void aViewThatLacksItsInputOffersOneButtonThatSuppliesIt() {

        pressOnlyOffer("demands", "Make 10 Tb/s of demands");
        assertThat(cells("demand-placements", "Result")).contains("placed");
        onFx(workspace::undo);

        pressOnlyOffer("design", "Make demands");
        assertThat(cells("design-services", "Service")).isNotEmpty();
        onFx(workspace::undo);

        pressOnlyOffer("scenarios", "Compare the band sets");
        assertThat(chart("scenarios-throughput").rows()).hasSize(3);

        onFx(() -> workspace.open(Project.of("Empty", new Topology(Coordinates.DRAWING, List.of(), List.of())), null));
        pressOnlyOffer("levels", "Load the Japan example");
        assertThat(fromFx(() -> workspace.topology().nodes())).hasSize(48);
        await(() -> results().lookup("#levels-line") != null);
    }
}
