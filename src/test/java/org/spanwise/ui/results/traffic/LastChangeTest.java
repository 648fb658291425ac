package org.spanwise.ui.results.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.report.questions.Answer;
import org.spanwise.ui.results.view.ControllerTest;

/** The Overview's tile that says what the last change cost. */
class LastChangeTest extends ControllerTest {
    /** The difference of two figures with one decimal, against a third. */
    private static final double ROUNDING_TBPS = 0.151;

    private final SummaryController overview = new SummaryController(desk);

    private Optional<Answer.Tile> change() {
        return tiles(overview).stream()
                .filter(tile -> tile.source().equals("sweep"))
                .findFirst();
    }

    private static double tbps(Answer.Tile tile) {
        return Double.parseDouble(tile.figure().replace('−', '-'));
    }

    private double throughputTbps() {
        return tbps(tiles(overview).get(0));
    }

    private void setNoiseFigure(double db) {
        workspace.editSettings(
                "Change noise figure", old -> old.withBand(old.band("C").withNoiseFigureDb(db)));
    }

    @Test
    void stepsOfOneSettingAddUpAndAnotherSettingStartsAnew() {
        workspace.shownStrategies().remove(Strategy.FRP);
        shown(overview);
        double atFirst = throughputTbps();
        assertThat(change()).isEmpty();

        for (double db : new double[] {13, 17}) {
            setNoiseFigure(db);
            Answer.Tile tile = change().orElseThrow();
            assertThat(tbps(tile)).isNegative().isCloseTo(throughputTbps() - atFirst, within(ROUNDING_TBPS));
            assertThat(tile.unit()).isEqualTo("Tb/s, FLP");
            assertThat(tile.caption()).startsWith("from ").containsIgnoringCase("noise figure");
            assertThat(tiles(overview)).hasSizeLessThanOrEqualTo(Answer.MOST_TILES);
        }

        double noisy = throughputTbps();
        workspace.editSettings("Change span length", old -> old.with(Setting.MAX_SPAN_KM, 30));
        Answer.Tile tile = change().orElseThrow();
        assertThat(tbps(tile)).isPositive().isCloseTo(throughputTbps() - noisy, within(ROUNDING_TBPS));
        assertThat(tile.caption()).containsIgnoringCase("span").doesNotContainIgnoringCase("noise");
    }

    @Test
    void aSlightChangeIsWithinTheNoiseAndUndoOrAnotherProjectLeavesNoTile() {
        shown(overview);
        setNoiseFigure(4.501);
        assertThat(change().orElseThrow().caption()).isEqualTo("within the noise");
        workspace.undo();
        assertThat(change()).isEmpty();

        setNoiseFigure(15);
        assertThat(change()).isPresent();
        workspace.open(workspace.project(), null);
        assertThat(change()).isEmpty();
    }

    @Test
    void theTileGivesTheRivalsChangeToo() {
        shown(overview);
        setNoiseFigure(17);
        assertThat(change().orElseThrow().unit())
                .matches("Tb/s F[LR]P, .\\d+\\.\\d F[LR]P")
                .contains("FLP", "FRP");
    }

    @Test
    void theRecommendationKeepsUpWhileTheOverviewIsOutOfSight() {
        shown(overview);
        Optional<Strategy> right = desk.advisedProperty().get();
        overview.activeProperty().set(false);
        work.finish();
        desk.advisedProperty().set(Optional.of(Strategy.SHAPED));
        setNoiseFigure(4.501);
        work.finish();
        assertThat(desk.advisedProperty().get()).isPresent().isEqualTo(right);
    }
}
