package org.spanwise.ui.editors;

import java.util.List;
import java.util.function.UnaryOperator;
import org.spanwise.layout.AutoLayout;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Position;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.common.Notices;
import org.spanwise.ui.edit.Names;
import org.spanwise.ui.edit.NetworkEdits;
import org.spanwise.ui.edit.SpanEdits;
import org.spanwise.ui.state.Background;
import org.spanwise.ui.state.Selection;
import org.spanwise.ui.state.Workspace;

/** Edits of the network and of what is selected in it, each under its undo name. */
public record NetworkCommands(Workspace workspace, Background background) {
    public void addNode(Position at) {
        workspace.editScenario("Add node", scenario -> NetworkEdits.addNode(scenario, at));
        workspace.select(Selection.ofNode(lastNode(workspace.scenario())));
    }

    /** Under this name, or with a number after it if a node has that name. */
    public void addNode(Position at, String name) {
        List<String> taken =
                workspace.topology().nodes().stream().map(Node::name).toList();
        workspace.editScenario("Add node", scenario -> {
            Scenario grown = NetworkEdits.addNode(scenario, at);
            return NetworkEdits.changeNodes(
                    grown,
                    List.of(lastNode(grown)),
                    node -> node.withName(taken.contains(name) ? Names.numbered(name + " ", 2, taken) : name));
        });
        workspace.select(Selection.ofNode(lastNode(workspace.scenario())));
    }

    public void link(int from, int to) {
        workspace.editScenario("Add link", scenario -> NetworkEdits.addLink(scenario, from, to));
        selectLastLink();
    }

    public void linkToNewNode(int from, Position at) {
        workspace.editScenario("Add node and link", scenario -> {
            Scenario grown = NetworkEdits.addNode(scenario, at);
            return NetworkEdits.addLink(grown, from, lastNode(grown));
        });
        selectLastLink();
    }

    /** Links each selected node to the one selected after it. */
    public void linkSelectedNodes() {
        List<Integer> nodes = workspace.selection().nodes();
        workspace.editScenario(
                "Add " + Names.some(nodes.size() - 1, "link"), scenario -> NetworkEdits.addChain(scenario, nodes));
        selectLastLink();
    }

    public void addParallelCable() {
        workspace.selection().link().ifPresent(id -> {
            workspace.editScenario("Add parallel cable", scenario -> NetworkEdits.addParallel(scenario, id));
            selectLastLink();
        });
    }

    public void deleteSelection() {
        Selection picked = workspace.selection();
        String what = picked.nodes().isEmpty()
                ? Names.some(picked.links().size(), "link")
                : Names.some(picked.nodes().size(), "node");
        workspace.editScenario(
                "Delete " + what, scenario -> NetworkEdits.delete(scenario, picked.nodes(), picked.links()));
    }

    public void selectAll() {
        Topology topology = workspace.topology();
        workspace.select(Selection.of(
                topology.nodes().stream().map(Node::id).toList(),
                topology.links().stream().map(Link::id).toList()));
    }

    public void findNodes() {
        Dialogs.askText(
                "Find nodes",
                "A name or a part of it; several split by semicolons",
                "",
                text -> workspace.select(Selection.of(Names.find(workspace.topology(), text), List.of())));
    }

    public void changeNodes(String name, UnaryOperator<Node> change) {
        List<Integer> ids = workspace.selection().nodes();
        workspace.editScenario(name, scenario -> NetworkEdits.changeNodes(scenario, ids, change));
    }

    public void changeLinks(String name, UnaryOperator<Link> change) {
        List<Integer> ids = workspace.selection().links();
        editLinks(name, scenario -> NetworkEdits.changeLinks(scenario, ids, change));
    }

    /** Applies an edit of links, and says so if it made nodes or dropped named sites. */
    public void editLinks(String name, UnaryOperator<Scenario> change) {
        Topology before = workspace.topology();
        workspace.editScenario(name, change);
        if (!before.nodes().isEmpty()) {
            NetworkEdits.sideEffects(before, workspace.topology()).ifPresent(Notices::show);
        }
    }

    /** The links run straight again, through those of their sites that have a position, and keep their lengths. */
    public void clearRoutes() {
        changeLinks("Clear route", link -> link.withPlant(link.plant().withRoute(List.of())));
    }

    public List<Node> nodes() {
        return workspace.selection().nodes().stream()
                .map(workspace.topology()::node)
                .toList();
    }

    public List<Link> links() {
        return workspace.selection().links().stream()
                .map(workspace.topology()::link)
                .toList();
    }

    public void rename(String name) {
        changeNodes("Rename node", node -> node.withName(name.strip()));
    }

    public void setLength(double km) {
        changeLinks("Change length", link -> SpanEdits.withTypedLength(link, km));
    }

    /** Makes all selected nodes core, unless they all are. */
    public void toggleCore() {
        boolean core = !nodes().stream().allMatch(Node::core);
        changeNodes(core ? "Mark as core" : "Mark as transit", node -> node.withCore(core));
    }

    /** Puts all selected links in service, unless they all are. */
    public void toggleService() {
        boolean inService = !links().stream().allMatch(Link::inService);
        changeLinks(inService ? "Put in service" : "Take out of service", link -> link.withInService(inService));
    }

    public void editSpans() {
        workspace.selection().link().ifPresent(id -> SpanDialog.show(workspace, id));
    }

    /** Asks first if that would take the network off the world map. */
    public void autoLayout() {
        if (workspace.topology().coordinates() == Coordinates.DRAWING
                || Dialogs.confirm(
                        "Replace the map positions with a drawing?",
                        "Auto-layout draws the network on a blank sheet from its link lengths, which stay as they are. Undo brings the map back.",
                        "Lay out")) {
            layOut();
        }
    }

    /** A layout that the network has been edited away from is dropped. */
    public void layOut() {
        Topology before = workspace.topology();
        background.run(
                "layout",
                job -> {
                    job.report("Laying out", 0, 0);
                    return AutoLayout.apply(before);
                },
                laidOut -> workspace.editTopology("Auto-layout", now -> now.equals(before) ? laidOut : now));
    }

    private void selectLastLink() {
        List<Link> links = workspace.topology().links();
        workspace.select(Selection.ofLink(links.get(links.size() - 1).id()));
    }

    private static int lastNode(Scenario scenario) {
        List<Node> nodes = scenario.topology().nodes();
        return nodes.get(nodes.size() - 1).id();
    }
}
