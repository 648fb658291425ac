package org.spanwise.ui.results.internal.failures;

import java.util.Map;
import org.spanwise.model.Link;
import org.spanwise.model.Protection;
import org.spanwise.model.Topology;
import org.spanwise.report.questions.internal.failures.FailuresStudy;
import org.spanwise.report.questions.internal.failures.ProtectionStudy;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Page;
import org.spanwise.ui.results.view.Panel;
import org.spanwise.ui.results.view.QuestionController;
import org.spanwise.ui.state.Selection;

/** The Protection view of the Design page. A row's button takes its scheme or its new link into the project. */
public final class ProtectionPanel extends Panel {
    public ProtectionPanel(Desk desk) {
        super(new Controller(desk));
    }

    private static final class Controller extends QuestionController<ProtectionStudy.Result> {
        Controller(Desk desk) {
            super(desk, new ProtectionStudy());
        }

        @Override
        protected Map<String, Page.RowAction> rowActions(ProtectionStudy.Result result) {
            return Map.of(
                    ProtectionStudy.SCHEMES,
                            new Page.RowAction("Use", row -> {
                                SchemeMenu.protectAll(
                                        workspace, Protection.cheapestFirst().get(row));
                                desk.goTo(FailuresStudy.KEY);
                            }),
                    ProtectionStudy.LINKS,
                            new Page.RowAction(
                                    "Add", row -> add(result.links().get(row).link())));
        }

        /** The result may be older than the network. */
        private void add(Link link) {
            Topology topology = workspace.topology();
            if (topology.nodeIndex(link.from()) >= 0 && topology.nodeIndex(link.to()) >= 0) {
                int id = topology.links().stream().mapToInt(Link::id).max().orElse(0) + 1;
                workspace.editScenario(
                        "Add a link",
                        scenario -> ProtectionStudy.with(scenario, link.withEnds(id, link.from(), link.to())));
                workspace.select(Selection.ofLink(id));
            }
        }
    }
}
