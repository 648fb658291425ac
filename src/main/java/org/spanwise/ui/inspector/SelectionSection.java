package org.spanwise.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.Pick;
import org.spanwise.model.Numbers;
import org.spanwise.model.Topology;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Entry;
import org.spanwise.ui.editors.NetworkCommands;
import org.spanwise.ui.state.Selection;

/** The top of the inspector: what is selected, and the forms to edit it. */
final class SelectionSection extends TitledPane {
    private final NetworkCommands commands;
    private final Form nodes;
    private final Form links;
    private final Label note = Controls.note("");
    private final VBox body = new VBox(8);

    SelectionSection(NetworkCommands commands) {
        this.commands = commands;
        nodes = SelectionForms.nodes(commands);
        links = SelectionForms.links(commands);
        setId("selection");
        setAnimated(false);
        setMnemonicParsing(false);
        setContent(body);
    }

    void refresh() {
        Selection picked = commands.workspace().selection();
        List<Region> parts = new ArrayList<>();
        if (!picked.nodes().isEmpty()) {
            nodes.refresh();
            parts.add(nodes);
        }
        if (!picked.links().isEmpty()) {
            links.refresh();
            parts.add(links);
        }
        if (parts.isEmpty()) {
            note.setText(remark(picked.connection()));
            parts.add(note);
        }
        if (!parts.equals(body.getChildren())) {
            body.getChildren().setAll(parts);
        }
        setText(title(picked));
    }

    /** Drops refused text, which was meant for what was selected before. */
    void forgetTyping() {
        Entry.within(this).forEach(Entry::revert);
    }

    private String title(Selection picked) {
        Topology topology = commands.workspace().topology();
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
            return "Pick a link or a node on the map or in a table to edit it here.";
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

    private String extent(List<Integer> links) {
        Topology topology = commands.workspace().topology();
        return Numbers.fixed(
                        links.stream()
                                .mapToDouble(id -> topology.link(id).lengthKm())
                                .sum(),
                        1) + " km over " + Numbers.count(links.size(), "link");
    }
}
