package org.spanwise.ui.importing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.ColumnRole;
import org.spanwise.io.ListColumns;

/** A row for each column of a file's lists, where the planner says what it holds. */
final class ColumnMapper extends VBox {
    private final Consumer<Map<ColumnRole, Integer>> changed;
    private final Map<ColumnRole.ListKind, ListColumns> lists = new EnumMap<>(ColumnRole.ListKind.class);
    private final Map<ColumnRole, Integer> chosen = new EnumMap<>(ColumnRole.class);

    /** The column that is being changed, and its list before that: a role that the arrow keys only pass goes back to its column. */
    private record Changing(int column, ListColumns before) {}

    private @Nullable Changing changing;

    ColumnMapper(Consumer<Map<ColumnRole, Integer>> changed) {
        super(6);
        this.changed = changed;
    }

    /** The planner's own choice stays while the headings do. */
    void show(List<ListColumns> found) {
        if (!found.stream()
                .map(ListColumns::headings)
                .toList()
                .equals(lists.values().stream().map(ListColumns::headings).toList())) {
            lists.clear();
            changing = null;
            found.forEach(list -> lists.put(list.kind(), list));
            build();
        }
    }

    private void build() {
        getChildren().clear();
        for (ListColumns list : lists.values()) {
            String kind = list.kind().name().toLowerCase(Locale.ROOT);
            getChildren().add(heading("Columns of the " + kind));
            List<Option<ColumnRole>> roles = new ArrayList<>(List.of(new Option<>("Not read", null)));
            ColumnRole.of(list.kind()).forEach(role -> roles.add(new Option<>(role.label(), role)));
            for (int i = 0; i < list.headings().size(); i++) {
                int column = i;
                Optional<ColumnRole> role = list.roleOf(i);
                HBox row = Option.row(
                        list.headings().get(i),
                        "import-" + kind + "-" + (i + 1),
                        role.map(ColumnRole::help).orElse("Choose what this column holds."),
                        roles,
                        role.orElse(null),
                        option -> choose(list, column, option.value()));
                row.setDisable(list.further().containsKey(i));
                getChildren().add(row);
            }
        }
    }

    static Label heading(String text) {
        Label heading = new Label(text);
        heading.setStyle("-fx-font-weight: bold; -fx-padding: 8 0 0 0");
        return heading;
    }

    private void choose(ListColumns list, int column, @Nullable ColumnRole role) {
        if (changing == null || changing.column != column || changing.before.kind() != list.kind()) {
            changing = new Changing(column, list);
        }
        ListColumns before = changing.before;
        ListColumns next = role == null ? before.without(column) : before.with(role, column);
        lists.put(list.kind(), next);
        chosen.putAll(next.chosen());
        changed.accept(chosen);
        // Another column may have lost its role. The list that is still closing must not be replaced under it.
        Platform.runLater(() -> {
            build();
            lookup("#import-" + list.kind().name().toLowerCase(Locale.ROOT) + "-" + (column + 1))
                    .requestFocus();
        });
    }
}
