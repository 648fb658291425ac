package org.spanwise.ui.equipment;

import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import org.spanwise.chart.CurveFigures;
import org.spanwise.chart.Theme;
import org.spanwise.model.Curve;
import org.spanwise.model.Quantity;
import org.spanwise.ui.edit.CatalogGrids;
import org.spanwise.ui.results.view.ChartImages;
import org.spanwise.ui.sheet.ListEditor;

/** A curve's table, with the curve drawn beside it. */
final class CurveEditor extends HBox {
    private static final double CHART_WIDTH = 290;

    private final Kind kind;
    private final Theme theme;
    private final ImageView image = new ImageView();
    private final Pane chart = new Pane(image);
    private Curve curve;

    /**
     * @param firstX where the first point of an empty curve goes
     * @param whenEmpty what no points mean
     * @param fromOrigin whether the curve starts at (0, 0), as a penalty does
     */
    record Kind(Quantity x, Quantity y, double firstX, String whenEmpty, boolean fromOrigin) {}

    /** The listener may refuse a curve by throwing an {@link InputException}. */
    CurveEditor(Kind kind, Curve start, Theme theme, Consumer<Curve> listener) {
        super(10);
        this.kind = kind;
        this.theme = theme;
        curve = start;
        ListEditor<Curve.Point> table = new ListEditor<>(
                CatalogGrids.curve(kind.x, kind.y, kind.firstX, () -> curve), start.points(), "point", kind.whenEmpty);
        table.setOnChange(points -> {
            Curve changed = new Curve(points);
            listener.accept(changed);
            curve = changed;
            draw();
        });
        table.addButton(
                "Insert",
                () -> table.setRows(CatalogGrids.halved(
                        table.rows(),
                        table.sheet().selectedPlaces().stream().findFirst().orElse(-1))));
        table.sheet().setPrefHeight(130);
        table.setMinWidth(USE_PREF_SIZE);
        image.setManaged(false);
        chart.setPrefWidth(CHART_WIDTH);
        chart.setAccessibleText(kind.y.label() + " by " + kind.x.label());
        chart.layoutBoundsProperty().addListener((property, before, now) -> draw());
        setHgrow(chart, Priority.ALWAYS);
        setPadding(new Insets(8, 0, 0, 0));
        getChildren().addAll(table, chart);
    }

    private void draw() {
        image.setVisible(!curve.points().isEmpty());
        if (!image.isVisible() || getScene() == null || chart.getWidth() < 1 || chart.getHeight() < 1) {
            return;
        }
        Curve drawn = kind.fromOrigin && curve.first().x() > 0
                ? new Curve(Stream.concat(Stream.of(new Curve.Point(0, 0)), curve.points().stream())
                        .toList())
                : curve;
        image.setImage(ChartImages.of(
                CurveFigures.of(kind.x, kind.y, drawn),
                chart.getWidth(),
                chart.getHeight(),
                getScene().getWindow().getRenderScaleX(),
                theme));
        image.setFitWidth(chart.getWidth());
        image.setFitHeight(chart.getHeight());
    }
}
