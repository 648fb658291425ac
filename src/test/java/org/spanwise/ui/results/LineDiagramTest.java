package org.spanwise.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.spanwise.io.table.Table;
import org.spanwise.ui.edit.AmplifierNames;

class LineDiagramTest extends ResultsWindowTest {
    /** From the chart's top to the line of amplifiers. */
    private static final double TO_LINE = 45;

    @Test
    void anAmplifierIsClickedChangedAndUndone() {
        openView("levels");
        Table before = figure("levels-gsnr").data();
        Node line = reveal("levels-line").lookup(".chart-view");

        // The link has two equal spans, so their amplifier is in the middle.
        clickOn(fromFx(() -> line.localToScreen(line.getLayoutBounds().getCenterX(), TO_LINE)));
        await(() -> lookup("#line-part").tryQuery().isPresent());
        assertThat(fromFx(() -> lookup("#line-part .heading").queryLabeled().getText()))
                .startsWith("Amplifier after span 1 of Tokyo");
        pick("#line-amplifier", "High gain");

        assertThat(fromFx(() -> workspace.topology().link(0).spans()))
                .extracting(
                        span -> AmplifierNames.of(span.equipment().amplifier()).equals("High gain"))
                .containsExactly(true, false);
        assertThat(chart("levels-gsnr").rows()).isNotEqualTo(before.rows());
        assertThat(fromFx(() -> workspace.undoNameProperty().getValue())).isEqualTo("Change amplifier");

        type(KeyCode.ESCAPE);
        await(() -> lookup("#line-part").tryQuery().isEmpty());
        push(KeyCode.SHORTCUT, KeyCode.Z);

        assertThat(fromFx(workspace::project)).isEqualTo(firstProject);
        assertThat(chart("levels-gsnr").rows()).isEqualTo(before.rows());
    }

    @Test
    void aSiteOnARealLineStandsOutInTheSpectraAndGetsAnEqualizer() {
        openView("levels");
        pick("#levels-equalizers", "No equalizers");
        Table bent = chart("levels-bend");
        Node line = reveal("levels-line").lookup(".chart-view");

        moveTo(fromFx(() -> line.localToScreen(line.getLayoutBounds().getCenterX(), TO_LINE)));
        Node marked = lookup("#levels-bend .chart-line-marked").query();
        await(() -> marked.isVisible() && marked.getParent().isVisible());
        clickOn();
        await(() -> lookup("#line-part").tryQuery().isPresent());
        pick("#line-equalizer", "yes");

        assertThat(fromFx(() -> workspace.topology().link(0).spans()))
                .extracting(span -> span.equipment().equalizer())
                .containsExactly(true, null);
        assertThat(chart("levels-bend").rows()).isNotEqualTo(bent.rows());
        type(KeyCode.ESCAPE);
        await(() -> lookup("#line-part").tryQuery().isEmpty());
        push(KeyCode.SHORTCUT, KeyCode.Z);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(fromFx(workspace::project)).isEqualTo(firstProject);
    }
}
