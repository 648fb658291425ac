package org.spanwise.ui.results.view;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableBooleanValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.spanwise.chart.Zoom;
import org.spanwise.model.InputException;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.work.Job;

/** Shows a {@link Page}: its finding, its warnings and its cards; or else what went wrong. */
public final class Section extends VBox {
    public static final String STYLESHEET = Objects.requireNonNull(
                    Section.class.getResource("/org/spanwise/ui/results.css"))
            .toExternalForm();
    private static final int MOST_WARNINGS = 3;
    static final PseudoClass OUT_OF_DATE = PseudoClass.getPseudoClass("out-of-date");
    private static final PseudoClass EMPTY = PseudoClass.getPseudoClass("empty");

    private final Label status = line("status-text");
    private final Button remedy = Controls.button("", () -> {});
    private final Label finding = line("finding");
    private final Label notes = line("notes");
    private final Label warnings = line("warnings");
    private final Label failure = line("failure");
    private final Button details = Controls.button("Details…", () -> {});
    private final CardGrid grid;

    Section(Desk desk, String id, ObservableBooleanValue active) {
        grid = new CardGrid(desk, active);
        grid.getStyleClass().add("cards");
        setId(id);
        getStyleClass().add("result-section");
        warnings.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        failure.setGraphic(new FontIcon(Feather.ALERT_CIRCLE));
        HBox banner = new HBox(status, remedy);
        banner.getStyleClass().add("status");
        HBox.setHgrow(status, Priority.ALWAYS);
        Controls.showWhile(banner, status.textProperty().isNotEmpty());
        details.managedProperty().bind(details.visibleProperty());
        details.setVisible(false);
        getChildren().addAll(banner, failure, details, finding, notes, warnings, grid);
    }

    private static Label line(String styleClass) {
        Label label = new Label();
        label.getStyleClass().add(styleClass);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        Controls.showWhile(label, label.textProperty().isNotEmpty());
        return label;
    }

    void show(Page page) {
        showWords(page);
        grid.show(page.items(), false);
    }

    /** Shows a part of a page, and fades what is left of the last one. */
    void showPart(Page page) {
        showWords(page);
        grid.show(page.items(), true);
    }

    private void showWords(Page page) {
        finding.setText(page.finding().headline());
        finding.pseudoClassStateChanged(EMPTY, page.items().isEmpty());
        notes.setText(String.join(" ", page.finding().details()));
        int hidden = page.warnings().size() - MOST_WARNINGS;
        warnings.setText(page.warnings().stream().limit(MOST_WARNINGS).collect(Collectors.joining("\n"))
                + (hidden > 0 ? "\nAnd " + hidden + " more." : ""));
        failure.setText("");
        details.setVisible(false);
    }

    void showFailure(Throwable cause) {
        show(Page.BLANK);
        failure.setText(Dialogs.explain(cause));
        details.setVisible(!(cause instanceof InputException));
        details.setOnAction(event -> Dialogs.failure(cause));
    }

    /** Fades the content, which no longer belongs to the project. */
    void setOutOfDate(boolean value) {
        pseudoClassStateChanged(OUT_OF_DATE, value);
    }

    /** A line above the content with a button; empty text takes it away. */
    void showStatus(String text, String action, Runnable onAction) {
        status.setText(text);
        remedy.setText(action);
        remedy.setOnAction(event -> onAction.run());
    }

    Function<Job, Page> drawingAhead(Function<Job, Page> work) {
        return grid.drawingAhead(work);
    }

    Map<String, Zoom> zooms() {
        return grid.zooms();
    }
}
