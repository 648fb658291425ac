package org.spanwise.ui.inspector;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.Pick;
import org.spanwise.model.Numbers;
import org.spanwise.model.Topology;
import org.spanwise.study.internal.Words;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Entry;
import org.spanwise.ui.editors.NetworkCommands;
import org.spanwise.ui.state.Selection;

/** What is selected, and the forms to edit it. */
final class SelectionSection extends VBox {
    private final NetworkCommands commands;
    private final Form nodes;
    private final Form links;
    private final Label note = Controls.note("");
    private final Label heading = new Label();
    private final VBox body = new VBox();
    private @Nullable Form both;

    SelectionSection(NetworkCommands commands) {
        this.commands = commands;
        nodes = SelectionForms.nodes(commands);
        links = SelectionForms.links(commands);
        heading.setId("selection");
        heading.getStyleClass().add("form-heading");
        getStyleClass().add("selection");
        getChildren().addAll(heading, body);
    }

    String title() {
        return heading.getText();
    }

    Stream<TitledPane> folds() {
        return Stream.concat(nodes.getChildren().stream(), links.getChildren().stream())
                .filter(TitledPane.class::isInstance)
                .map(TitledPane.class::cast);
    }

    void refresh() {
        Selection picked = commands.workspace().selection();
        Region part = picked.nodes().isEmpty()
                ? picked.links().isEmpty() ? note : links
                : picked.links().isEmpty() ? nodes : both();
        if (part instanceof Form form) {
            form.refresh();
        } else {
            note.setText(picked.cut() == null ? remark(picked.connection()) : remark(picked.cut()));
        }
        if (!body.getChildren().contains(part)) {
            body.getChildren().setAll(part);
        }
        heading.setText(title(picked));
    }

    /** With nodes and links selected together, each kind is under a fold. */
    private Form both() {
        if (both == null) {
            both = new Form(commands.workspace());
            both.addFold("The nodes", SelectionForms.nodes(commands));
            both.addFold("The links", SelectionForms.links(commands));
        }
        return both;
    }

    /** Drops refused text, which was meant for what was selected before. */
    void forgetTyping() {
        Entry.within(this).forEach(Entry::revert);
    }

    private String title(Selection picked) {
        Topology topology = commands.workspace().topology();
        Pick.OfCut cut = picked.cut();
        if (cut != null && picked.links().isEmpty()) {
            return "Without " + cut.name();
        }
        Selection.Connection connection = picked.connection();
        if (connection != null) {
            return topology.label(connection.from(), connection.to());
        }
        int nodeCount = picked.nodes().size();
        int linkCount = picked.links().size();
        if (nodeCount + linkCount == 1) {
            return nodeCount == 1
                    ? commands.nodes().get(0).name()
                    : topology.label(commands.links().get(0));
        }
        if (nodeCount == 0) {
            return linkCount == 0 ? "Nothing selected" : Numbers.count(linkCount, "link");
        }
        return Numbers.count(nodeCount, "node") + (linkCount == 0 ? "" : ", " + Numbers.count(linkCount, "link"));
    }

    private String remark(Selection.@Nullable Connection connection) {
        if (connection == null) {
            return "Pick a link or a node on the map to edit it here.";
        }
        Pick.OfService service = connection.service();
        if (connection.pathLinks().isEmpty()) {
            return service == null ? "A connection with no route." : "A service that is not placed.";
        }
        return service == null
                ? "A connection of " + extent(connection.pathLinks()) + ", lit on the map."
                : "Its carriers use " + Numbers.count(service.working().size(), "link")
                        + (service.protection().isEmpty()
                                ? "."
                                : ", and their protection "
                                        + service.protection().size() + " more.");
    }

    private static String remark(Pick.OfCut cut) {
        return (cut.lostGbps() > 0 ? "It drops " + Words.rate(cut.lostGbps()) + ". " : "It drops no traffic. ")
                + (cut.detours().isEmpty()
                        ? "No carrier is restored."
                        : "The restored carriers take "
                                + Numbers.count(cut.detours().size(), "link") + ", lit on the map.");
    }

    private String extent(List<Integer> links) {
        Topology topology = commands.workspace().topology();
        return Numbers.fixed(
                        links.stream()
                                .mapToDouble(id -> topology.link(id).lengthKm())
                                .sum(),
                        1) + " km over " + Numbers.count(links.size(), "link");
    }
}
