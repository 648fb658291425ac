package org.spanwise.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.study.BandSets;
import org.spanwise.ui.ControlCount;
import org.spanwise.ui.WindowTest;
import org.spanwise.ui.state.Selection;

class CalmFrameTest extends WindowTest {
    private static final int MOST_CONTROLS = 23;

    @Override
    protected void arrangePanes() {
        // The results are in sight, but only their room counts here.
        workspace.shownStrategies().remove(Strategy.FRP);
    }

    private List<Node> frameControls() {
        return fromFx(() -> {
            List<Node> all = ControlCount.inSight(stage.getScene().getRoot());
            all.removeAll(ControlCount.inSight(lookup("#results").query()));
            return all;
        });
    }

    private List<Bounds> sliders() {
        return fromFx(() -> lookup(".inspector .slider").queryAll().stream()
                .map(slider -> slider.localToScene(slider.getLayoutBounds()))
                .toList());
    }

    private String mark(String title) {
        return fromFx(() -> lookup(".inspector .titled-pane").queryAllAs(TitledPane.class).stream()
                .filter(fold -> fold.getText().equals(title))
                .map(fold -> fold.getGraphic() instanceof Label mark ? mark.getText() : "")
                .findFirst()
                .orElseThrow());
    }

    @Test
    void theFrameKeepsToItsShareOfControlsAndNoSelectionMovesASlider() {
        useLaptopScreen();
        assertThat(frameControls())
                .extracting(Node::getId)
                .contains("search", "assumptions-field", "noise-figure-S", "maxSpanKm", "link-spans", "draw");
        assertThat(fromFx(() -> lookup("#results").queryAs(Region.class).getWidth()))
                .isGreaterThanOrEqualTo(760);
        List<Bounds> atFirst = sliders();
        assertThat(atFirst).hasSize(4);
        // Changed values and several scenarios must add nothing.
        onFx(() -> {
            workspace.editSettings(
                    "Change",
                    old -> old.with(Setting.MAX_SPAN_KM, 90)
                            .withBand(old.band("S").withNoiseFigureDb(7))
                            .withBand(old.band("L").withNoiseFigureDb(7)));
            workspace.edit("Add band sets", old -> old.withScenarios(BandSets.scenarios(old.active()), 2));
        });
        for (Selection picked : List.of(
                Selection.ofLink(2),
                Selection.ofNode(1),
                Selection.of(List.of(1, 2), List.of()),
                Selection.of(List.of(1), List.of(1, 2)),
                Selection.ofConnection(1, 2, List.of(1)),
                Selection.NONE)) {
            onFx(() -> workspace.select(picked));
            assertThat(frameControls()).as(picked.toString()).hasSizeBetween(18, MOST_CONTROLS);
            assertThat(sliders()).isEqualTo(atFirst);
        }

        unfold("seed");
        assertThat(frameControls()).extracting(Node::getId).contains("seed").doesNotContain("assumptions-field");
        search("reset layout");
        assertThat(frameControls()).hasSizeBetween(18, MOST_CONTROLS);
    }

    @Test
    void theSearchReachesAFoldedSettingANodeAndALinkByKeyboardAlone() {
        useLaptopScreen();
        // The tests simulate with fewer runs and channels than the default.
        assertThat(mark("More settings")).isEqualTo("2 changed");
        push(KeyCode.SHORTCUT, KeyCode.K).write("CAP pow").type(KeyCode.ENTER);
        write("3").type(KeyCode.ENTER);
        assertThat(fromFx(() -> workspace.settings().get(Setting.MAX_POWER_DBM)))
                .isEqualTo(3);
        assertThat(frameControls()).extracting(Node::getId).contains("maxPowerDbm");
        assertThat(List.of(mark("More settings"), mark("Amplifiers"), mark("Fiber")))
                .containsExactly("3 changed", "1 changed", "");

        for (Setting setting : List.of(Setting.AUTO_PUMP_MAX_THZ, Setting.SEED, Setting.MAX_SPAN_KM)) {
            search(setting.quantity().label());
            assertThat(fromFx(() -> stage.getScene().getFocusOwner().getId())).isEqualTo(setting.key());
            assertThat(frameControls()).extracting(Node::getId).contains(setting.key());
        }

        assertThat(frameControls()).as("what the searches unfolded").hasSizeLessThanOrEqualTo(MOST_CONTROLS);

        search("naha");
        assertThat(fromFx(() -> lookup("#selection").queryLabeled().getText())).isEqualTo("Naha");
        search("naha nagasaki");
        assertThat(fromFx(() -> lookup("#selection").queryLabeled().getText())).isEqualTo("Nagasaki – Naha");
        search("in service");
        type(KeyCode.SPACE);
        assertThat(mark("More of the link")).isEqualTo("1 changed");

        push(KeyCode.SHORTCUT, KeyCode.K).type(KeyCode.DOWN, KeyCode.ESCAPE);
        assertThat(fromFx(() -> stage.getScene().getFocusOwner().getId())).isEqualTo("link-in-service");
    }
}
