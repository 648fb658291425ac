package org.spanwise.ui.results.view;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import org.jfree.chart.event.ChartProgressEvent;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.fx.interaction.PanHandlerFX;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.Figure;
import org.spanwise.chart.LiveChart;
import org.spanwise.chart.Theme;

/** The enlarged chart, live in JFreeChart's own viewer, which pans it. */
final class ViewerChartView extends ChartView {
    static final String HELP =
            "Wheel or drag to zoom; then drag to pan, or Shift+drag to zoom further. " + ChartGestures.HELP;

    private record Built(Figure figure, Theme theme, double width, LiveChart chart) {}

    private final ChartViewer viewer = new ChartViewer(null, false);
    private @Nullable Built built;

    ViewerChartView(Desk desk, Figure first) {
        super(desk, first);
        ChartCanvas canvas = viewer.getCanvas();
        // The viewer's own zoom would not be shared, and its tooltips know only lines: the crosshair reads every kind
        // of plot.
        Stream.of("zoom", "pan")
                .map(canvas::getMouseHandler)
                .filter(Objects::nonNull)
                .forEach(canvas::removeMouseHandler);
        Stream.of("tooltip", "scroll", "anchor")
                .map(canvas::getMouseHandler)
                .filter(Objects::nonNull)
                .forEach(canvas::removeAuxiliaryMouseHandler);
        canvas.addMouseHandler(new PanHandlerFX("pan"));
        viewer.cursorProperty().bind(zoomedProperty().map(zoomed -> zoomed ? Cursor.OPEN_HAND : Cursor.DEFAULT));
        viewer.setManaged(false);
        getChildren().add(0, viewer);
        setAccessibleHelp(HELP);
    }

    @Override
    void paint(Figure wanted, ChartImage.Look look) {
        viewer.resize(look.width(), look.height());
        viewer.layout();
        if (built != null
                && built.figure.equals(wanted)
                && built.theme == look.theme()
                && built.width == look.width()) {
            built.chart.show(look.zoom());
            return;
        }
        LiveChart live = new LiveChart(wanted, look.theme(), look.width(), this::zoomTo);
        built = new Built(wanted, look.theme(), look.width(), live);
        live.show(look.zoom());
        live.chart().addProgressListener(event -> {
            if (event.getType() == ChartProgressEvent.DRAWING_FINISHED) {
                painted(wanted, live.frame(viewer.getRenderingInfo()));
            }
        });
        viewer.setChart(live.chart());
    }

    @Override
    boolean standsAlone() {
        return true;
    }
}
