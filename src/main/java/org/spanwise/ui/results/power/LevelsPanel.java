package org.spanwise.ui.results.power;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.control.ComboBox;
import javafx.scene.input.DragEvent;
import javafx.scene.input.MouseEvent;
import org.controlsfx.control.PopOver;
import org.spanwise.chart.Pick;
import org.spanwise.io.internal.otdr.SorReader;
import org.spanwise.model.internal.Equalizers;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.importing.ImportDialog;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Fields;
import org.spanwise.ui.results.view.Panel;

/** The Levels view of the Lines page: the line diagram, whose parts can be clicked and changed. */
public final class LevelsPanel extends Panel {
    private static final double BELOW_POINTER = 18;

    private Optional<Point2D> clicked = Optional.empty();

    public LevelsPanel(Desk desk) {
        this(new LevelsController(desk));
    }

    private LevelsPanel(LevelsController controller) {
        super(controller);
        ComboBox<LevelsController.Direction> directions =
                Fields.list("levels-direction", LevelsController.Direction::label, controller.directions);
        directions.setPrefWidth(185);
        directions.setAccessibleText("Direction");
        ComboBox<Equalizers> equalizers = Fields.list(
                "levels-equalizers",
                each -> each.ideal()
                        ? "Ideal amplifiers"
                        : each.equals(Equalizers.NODES) ? "No equalizers" : "Equalizers: " + each.label(),
                controller.equalizers);
        equalizers.setPrefWidth(185);
        equalizers.setAccessibleText("Equalizers");
        Controls.explain(equalizers, Fields.help(List.of(Equalizers.Rule.values())));
        addTools(directions, equalizers);
        addBesideReasons(Controls.note("Click a span or an amplifier to change it."));
        addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                event -> clicked = Optional.of(new Point2D(event.getScreenX(), event.getScreenY())));
        desk.linePartProperty().addListener((property, before, now) -> now.ifPresent(this::edit));
        setOnDragDropped(this::dropTraces);
    }

    /** Traces that are dropped on a span are of that span. Elsewhere the window matches them. */
    private void dropTraces(DragEvent event) {
        List<Path> traces = event.getDragboard().getFiles().stream()
                .map(File::toPath)
                .filter(SorReader::isNamedAsTrace)
                .toList();
        desk.pointedPart()
                .get()
                .filter(part -> !part.amplifier() && !traces.isEmpty())
                .ifPresent(part -> {
                    ImportDialog.showTraces(traces, LinePart.of(workspace, part).place(), workspace, desk.background());
                    event.setDropCompleted(true);
                    event.consume();
                });
    }

    /** Opens the part's editor where it was clicked, or for the keyboard, in the middle of the view. */
    private void edit(Pick.OfLinePart part) {
        Point2D at = clicked.orElseGet(() -> localToScreen(getWidth() / 2, getHeight() / 3));
        clicked = Optional.empty();
        LinePartEditor editor = new LinePartEditor(
                LinePart.of(workspace, part),
                () -> desk.goTo("span"),
                span -> ImportDialog.chooseTraces(span, workspace, desk.background()));
        PopOver bubble = Controls.popOver(editor, PopOver.ArrowLocation.TOP_CENTER);
        bubble.setConsumeAutoHidingEvents(false);
        bubble.setOnHidden(event -> desk.linePartProperty().set(Optional.empty()));
        bubble.show(this, at.getX(), at.getY() + BELOW_POINTER);
    }
}
