package org.spanwise.ui.editors;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Span;
import org.spanwise.model.Topology;
import org.spanwise.sites.SiteEdits;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.common.Notices;
import org.spanwise.ui.edit.Names;
import org.spanwise.ui.state.Selection;
import org.spanwise.ui.state.Workspace;

/** Changes what kind of site a place is: a node, an amplifier site or a plain splice. */
public record SiteCommands(Workspace workspace) {
    /** What a node with two links can become. */
    public enum Kind {
        AMPLIFIER(
                "amplifier site",
                "Each keeps its name and position, and its two links become one.",
                SiteEdits::toAmplifierSites),
        SPLICE(
                "splice",
                "The fiber runs through with no amplifier there, and each node's two links become one.",
                SiteEdits::toSplices);

        private final String noun;
        private final String help;
        private final BiFunction<Scenario, Collection<Integer>, Scenario> edit;

        Kind(String noun, String help, BiFunction<Scenario, Collection<Integer>, Scenario> edit) {
            this.noun = noun;
            this.help = help;
            this.edit = edit;
        }

        public String noun() {
            return noun;
        }
    }

    /** The selected nodes that have two links. */
    public List<Node> selectedJoints() {
        Topology topology = workspace.topology();
        int[] degrees = workspace.selection().nodes().isEmpty() ? new int[0] : topology.degrees();
        return workspace.selection().nodes().stream()
                .filter(id -> degrees[topology.nodeIndex(id)] == 2)
                .map(topology::node)
                .toList();
    }

    /** Asks first only about core nodes among others. */
    public void turnSelected(Kind kind) {
        List<Node> nodes = selectedJoints();
        if (nodes.size() > 1 && nodes.stream().anyMatch(Node::core)) {
            ask(kind, nodes);
        } else {
            try {
                turn(kind, nodes);
            } catch (InputException e) {
                Dialogs.failure(e);
            }
        }
    }

    public void turnAll(Kind kind) {
        List<Node> nodes = SiteEdits.withTwoLinks(workspace.scenario());
        if (nodes.isEmpty()) {
            Dialogs.inform(
                    "There is no such node",
                    "Only a node with two links, and with no demands or matrix traffic of its own, can be turned into "
                            + kind.noun + "s.");
        } else {
            ask(kind, nodes);
        }
    }

    private void ask(Kind kind, List<Node> nodes) {
        long cores = nodes.stream().filter(Node::core).count();
        CheckBox withCore = new CheckBox(
                "Include " + Numbers.count(cores, "core node") + ", which will then add and drop no traffic");
        withCore.setId("include-core");
        ListView<Node> list = new ListView<>();
        list.getStyleClass().add(Styles.DENSE);
        list.setPrefSize(420, 200);
        list.setCellFactory(
                TextFieldListCell.forListView(Controls.naming(node -> node.name() + (node.core() ? " (core)" : ""))));
        list.setPlaceholder(Controls.note("Only core nodes have two links."));
        Label count = new Label();
        count.setId("sites-count");
        Controls.follow(withCore.selectedProperty(), included -> {
            list.getItems()
                    .setAll(nodes.stream()
                            .filter(node -> included || !node.core())
                            .toList());
            count.setText(Numbers.count(list.getItems().size(), included || cores == 0 ? "node" : "transit node")
                    + " with two links:");
        });
        Label help = Controls.note(kind.help);
        help.setPrefWidth(420);
        VBox.setVgrow(list, Priority.ALWAYS);
        VBox form = new VBox(8, count, list, help);
        if (cores > 0) {
            form.getChildren().add(2, withCore);
        }
        Dialogs.edit("Turn into " + kind.noun + "s", form, () -> {
            if (list.getItems().isEmpty()) {
                throw new InputException("All of them are core nodes. Include those, or cancel.");
            }
            turn(kind, List.copyOf(list.getItems()));
        });
    }

    private void turn(Kind kind, List<Node> nodes) {
        Topology before = workspace.topology();
        String plural = nodes.size() == 1 ? "" : "s";
        workspace.editScenario(
                "Turn " + Names.some(nodes.size(), "node") + " into " + kind.noun + plural,
                scenario ->
                        kind.edit.apply(scenario, nodes.stream().map(Node::id).toList()));
        Topology after = workspace.topology();
        Set<Link> old = Set.copyOf(before.links());
        workspace.select(Selection.of(
                List.of(),
                after.links().stream()
                        .filter(link -> !old.contains(link))
                        .map(Link::id)
                        .toList()));
        List<String> stayed = nodes.stream()
                .filter(node -> after.nodeIndex(node.id()) >= 0)
                .map(Node::name)
                .toList();
        if (!stayed.isEmpty()) {
            Notices.show("Still a node, since a ring needs two: " + Names.few(stayed) + ".");
        }
    }

    /** Asks at which of the selected link's amplifier sites. */
    public void chooseRoadm() {
        Link link = workspace.topology().link(workspace.selection().link().orElseThrow());
        List<Span> spans = workspace.scenario().spans(link);
        String start = workspace.topology().node(link.from()).name();
        List<String> names = new ArrayList<>();
        double km = 0;
        for (int n = 0; n < spans.size() - 1; n++) {
            km += spans.get(n).lengthKm();
            names.add(link.plant().siteName(n) + ", " + Numbers.fixed(km, 1) + " km from " + start);
        }
        ComboBox<String> site = Controls.searchable(names, name -> name);
        site.setId("roadm-site");
        site.setValue(names.get(0));
        Dialogs.edit(
                "Turn an amplifier site into a ROADM",
                form("The site becomes a transit node, and cuts the link in two.", new Label("Site"), site),
                () -> makeRoadm(link.id(), names.indexOf(site.getValue())));
    }

    public void makeRoadm(int linkId, int afterSpan) {
        workspace.editScenario("Turn site into ROADM", scenario -> SiteEdits.toRoadm(scenario, linkId, afterSpan));
        List<Node> nodes = workspace.topology().nodes();
        workspace.select(Selection.ofNode(nodes.get(nodes.size() - 1).id()));
    }

    /** Asks which node stays and which goes, starting from those selected. */
    public void merge() {
        Topology topology = workspace.topology();
        List<Node> nodes = topology.nodes().stream()
                .sorted(Comparator.comparing(Node::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
        List<ComboBox<Node>> boxes =
                List.of(Controls.searchable(nodes, Node::name), Controls.searchable(nodes, Node::name));
        List<Integer> picked = workspace.selection().nodes();
        for (int i = 0; i < Math.min(2, picked.size()); i++) {
            boxes.get(i).setValue(topology.node(picked.get(i)));
        }
        ComboBox<Node> kept = boxes.get(0);
        ComboBox<Node> gone = boxes.get(1);
        Button swap = Controls.button("Swap", () -> {
            Node first = kept.getValue();
            kept.setValue(gone.getValue());
            gone.setValue(first);
        });
        Dialogs.edit(
                "Merge two nodes",
                form(
                        "The node that stays takes the other's links and traffic. Links between the two go, and no length changes.",
                        new Label("Name and position that stay"),
                        kept,
                        new Label("Node that goes"),
                        gone,
                        swap),
                () -> {
                    if (kept.getValue() == null || gone.getValue() == null) {
                        throw new InputException("Choose both nodes.");
                    }
                    int id = kept.getValue().id();
                    workspace.editScenario(
                            "Merge nodes",
                            scenario -> SiteEdits.merge(
                                    scenario, id, gone.getValue().id()));
                    workspace.select(Selection.ofNode(id));
                });
    }

    private static VBox form(String help, Region... parts) {
        Label note = Controls.note(help);
        note.setPrefWidth(340);
        VBox form = new VBox(6, parts);
        form.getChildren().add(note);
        return form;
    }
}
