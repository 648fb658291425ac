package org.spanwise.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.spanwise.model.InputException;
import org.spanwise.model.Limits;
import org.spanwise.model.Node;
import org.spanwise.model.Topology;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;

/** Lets the planner tick an import's core nodes. */
final class CoreNodesDialog {
    private CoreNodesDialog() {}

    static void show(Topology topology, Consumer<Set<String>> chosen) {
        Map<String, BooleanProperty> ticks = new LinkedHashMap<>();
        Label count = new Label();
        Supplier<Set<String>> ticked = () -> ticks.entrySet().stream()
                .filter(tick -> tick.getValue().get())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        topology.nodes().stream()
                .sorted(Comparator.comparing((Node node) -> !node.core())
                        .thenComparing(Node::name, String.CASE_INSENSITIVE_ORDER))
                .forEach(node -> ticks.put(node.name(), new SimpleBooleanProperty(node.core())));
        IntegerProperty total = new SimpleIntegerProperty(topology.coreNodes().size());
        ticks.values()
                .forEach(tick -> tick.addListener((property, before, now) -> total.set(total.get() + (now ? 1 : -1))));
        count.textProperty().bind(total.map(ticksSet -> ticksSet + " of " + ticks.size()));
        FilteredList<String> shown =
                FXCollections.observableArrayList(ticks.keySet()).filtered(null);
        Consumer<Boolean> tickShown = on ->
                shown.forEach(name -> Objects.requireNonNull(ticks.get(name)).set(on));
        TextField filter = new TextField();
        filter.setPromptText("Find");
        filter.textProperty()
                .addListener((property, before, now) -> shown.setPredicate(
                        name -> name.toLowerCase(Locale.ROOT).contains(now.toLowerCase(Locale.ROOT))));
        ListView<String> list = new ListView<>(shown);
        list.setId("core-nodes");
        list.getStyleClass().add(Styles.DENSE);
        list.setCellFactory(CheckBoxListCell.forListView(ticks::get));
        list.setPrefSize(320, 320);
        list.setOnKeyPressed(
                event -> Optional.ofNullable(ticks.get(list.getSelectionModel().getSelectedItem()))
                        .filter(tick -> event.getCode() == KeyCode.SPACE)
                        .ifPresent(tick -> tick.set(!tick.get())));
        VBox.setVgrow(list, Priority.ALWAYS);
        HBox buttons = new HBox(
                8,
                Controls.button("All", () -> tickShown.accept(true)),
                Controls.button("None", () -> tickShown.accept(false)),
                count);
        buttons.setAlignment(Pos.CENTER_LEFT);
        Dialogs.edit(
                "Core nodes",
                new VBox(
                        8,
                        Controls.note("Core nodes add and drop traffic; the others only pass it."),
                        filter,
                        list,
                        buttons),
                () -> {
                    if (total.get() < 2) {
                        throw new InputException("Tick at least two nodes.");
                    }
                    Limits.check(total.get(), Limits.CORE_NODES, "core nodes");
                    chosen.accept(ticked.get());
                });
    }
}
