package org.spanwise.ui.importing;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.ColumnRole;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.LengthUnit;
import org.spanwise.io.LinkColumns;
import org.spanwise.model.Setting;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.NumberField;

/** The choices on how a file is read. Each change is reported at once. */
final class OptionsForm extends VBox {
    private static final String DETECT = "As in the file";
    private static final List<Option<String>> ENCODINGS = List.of(
            new Option<>(DETECT, null),
            new Option<>("UTF-8", "UTF-8"),
            new Option<>("UTF-16", "UTF-16LE"),
            new Option<>("Windows-1252 (Western)", "windows-1252"),
            new Option<>("Windows-1250 (Central)", "windows-1250"),
            new Option<>("Windows-1251 (Cyrillic)", "windows-1251"),
            new Option<>("Shift JIS (Japanese)", "windows-31j"),
            new Option<>("GB 18030 (Chinese)", "GB18030"),
            new Option<>("CP 949 (Korean)", "x-windows-949"));

    private record Option<T>(String label, @Nullable T value) {
        @Override
        public String toString() {
            return label;
        }
    }

    private final Runnable changed;
    private final VBox columnRows = new VBox(6);
    private ImportOptions options = ImportOptions.DEFAULTS;
    private Optional<LinkColumns> shown = Optional.empty();

    OptionsForm(Runnable changed) {
        super(6);
        this.changed = changed;
        List<Option<LengthUnit>> units = new ArrayList<>(List.of(new Option<>(DETECT, null)));
        Arrays.stream(LengthUnit.values()).forEach(unit -> units.add(new Option<>(unit.label(), unit)));
        getChildren()
                .addAll(
                        row(
                                "Encoding",
                                "import-encoding",
                                "Choose another if names look wrong.",
                                ENCODINGS,
                                0,
                                option -> set(options.withEncoding(
                                        option.value == null ? null : Charset.forName(option.value)))),
                        row(
                                "Unit",
                                "import-unit",
                                "The unit of lengths that do not carry their own.",
                                units,
                                0,
                                option -> set(options.withUnit(option.value))),
                        new NumberField(
                                        Setting.ROUTE_FACTOR.quantity(),
                                        options.routeFactor(),
                                        factor -> set(options.withRouteFactor(factor)))
                                .withId("import-route-factor"),
                        new NumberField(
                                        ImportOptions.DEFAULT_LENGTH,
                                        Setting.NONE,
                                        km -> set(options.withDefaultLengthKm(km == Setting.NONE ? null : km)))
                                .optional(Setting.NONE, "none")
                                .withId("import-default-length"),
                        columnRows);
    }

    ImportOptions options() {
        return options;
    }

    private void set(ImportOptions value) {
        if (!value.equals(options)) {
            options = value;
            changed.run();
        }
    }

    /** Offers a table's columns. The planner's own choice stays while the headings do. */
    void show(Optional<LinkColumns> columns) {
        if (columns.map(LinkColumns::headings).equals(shown.map(LinkColumns::headings))) {
            return;
        }
        shown = columns;
        columnRows.getChildren().clear();
        columns.ifPresent(found -> {
            Map<ColumnRole, Integer> chosen =
                    new HashMap<>(options.columns().isEmpty() ? found.chosen() : options.columns());
            List<Option<Integer>> choices = new ArrayList<>(List.of(new Option<>("None", null)));
            IntStream.range(0, found.headings().size())
                    .forEach(i -> choices.add(new Option<>(found.headings().get(i), i)));
            Label heading = new Label("Columns");
            heading.setStyle("-fx-font-weight: bold; -fx-padding: 8 0 0 0");
            columnRows.getChildren().add(heading);
            for (ColumnRole role : ColumnRole.values()) {
                columnRows
                        .getChildren()
                        .add(row(
                                role.label(),
                                "import-" + role.key(),
                                role.help(),
                                choices,
                                chosen.getOrDefault(role, -1) + 1,
                                option -> {
                                    chosen.compute(role, (key, before) -> option.value);
                                    set(options.withColumns(chosen));
                                }));
            }
        });
    }

    private static <T> HBox row(
            String name, String id, String help, List<Option<T>> choices, int start, Consumer<Option<T>> choose) {
        ComboBox<Option<T>> box = new ComboBox<>();
        box.getItems().setAll(choices);
        box.getSelectionModel().select(start);
        box.valueProperty().addListener((property, before, now) -> choose.accept(now));
        box.setId(id);
        box.setPrefWidth(170);
        Controls.explain(box, help);
        Label label = new Label(name);
        label.setLabelFor(box);
        label.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(label, Priority.ALWAYS);
        HBox row = new HBox(label, box);
        row.getStyleClass().add("field-row");
        return row;
    }
}
