package org.spanwise.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.spanwise.chart.map.MapStyle;
import org.spanwise.design.Designs;
import org.spanwise.model.Project;
import org.spanwise.ui.map.MapStyles;
import org.spanwise.ui.state.Selection;

class FailuresPageTest extends ResultsWindowTest {
    @Override
    protected void prepare() {
        Project ring = ring();
        workspace.open(ring.withActive(Designs.withDemands(ring.active(), "AB 200")), null);
    }

    @Test
    void aPickedCutShowsItsRestorationRoutesOnTheMapAndInTheSpectrum() {
        openView("failures");
        assertThat(words("failures", "finding")).contains("The worst single cut drops 200 Gb/s.");
        choose("failures-protect", "failures-protect-restored");
        assertThat(words("failures", "finding")).contains("No single cut drops any traffic.");

        clickCell("failures-cuts", "Tokyo – Sendai");

        MapStyle map = fromFx(() -> MapStyles.of(stage.getScene()));
        assertThat(map.cut().links()).containsExactly(0);
        assertThat(map.protectionLinks()).containsExactlyInAnyOrder(1, 2, 3);
        assertThat(map.litLinks()).containsExactlyInAnyOrder(0, 1, 2, 3);
        assertThat(cells("failures-played", "Detours")).containsExactly("Tokyo – Osaka – Nara – Sendai");

        clickCell("failures-cuts", "Sendai – Nara");
        assertThat(figure("failures-spectrum").title()).isEqualTo("Spectrum without Sendai – Nara");

        onFx(() -> workspace.select(Selection.ofLink(0)));
        awaitIdle();
        assertThat(figure("failures-spectrum").title()).isEqualTo("Spectrum without Tokyo – Sendai");
        assertThat(fromFx(() -> MapStyles.of(stage.getScene())).protectionLinks())
                .containsExactlyInAnyOrder(1, 2, 3);
        assertThat(fromFx(workspace::selection).links()).containsExactly(0);

        clickCell("failures-cuts", "Tokyo – Sendai");
        onFx(workspace::undo);
        awaitIdle();
        assertThat(fromFx(() -> MapStyles.of(stage.getScene())).protectionLinks())
                .isEmpty();
    }
}
