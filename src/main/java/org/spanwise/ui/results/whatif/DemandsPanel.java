package org.spanwise.ui.results.whatif;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import javafx.stage.FileChooser.ExtensionFilter;
import org.spanwise.chart.Pick;
import org.spanwise.io.DemandReader;
import org.spanwise.io.ImportedDemands;
import org.spanwise.model.Demand;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.network.Lightpath;
import org.spanwise.report.tables.WhatIfTables;
import org.spanwise.study.DemandStudy;
import org.spanwise.study.Variant;
import org.spanwise.study.findings.WhatIfFindings;
import org.spanwise.traffic.Placement;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.common.FileChoosers;
import org.spanwise.ui.edit.Grid;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Feed;
import org.spanwise.ui.results.view.NetworkKey;
import org.spanwise.ui.results.view.Obstacles;
import org.spanwise.ui.results.view.Page;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.ui.sheet.ListEditor;
import org.spanwise.work.Job;

/** The planner's own demands, placed on the empty network after each edit. */
public final class DemandsPanel extends OneStrategyPanel {
    private final Feed<DemandStudy> feed;

    public DemandsPanel(Desk desk) {
        super(desk, "Demands");
        feed = addFeed("demands", Feed.Pace.WHILE_SHOWN, this::plan)
                .unless(() -> Obstacles.toLinks(workspace.topology())
                        .or(() -> workspace.scenario().demands().isEmpty()
                                ? Optional.of(
                                        "Do your own demands fit? Type them in, paste them from a spreadsheet or open a file: a row is two node names and a rate in Gb/s. Each gets its path, channels and margin, or the reason it is blocked.")
                                : Optional.empty()));
        addTools(new HBox(
                5,
                button("edit", "Edit list…", this::edit),
                button("paste", "Paste list", this::paste),
                button("open", "Open list…", this::open)));
    }

    /** See {@link Feed#fresh}. */
    public Function<Job, Optional<DemandStudy>> result() {
        return feed.fresh();
    }

    private static Button button(String id, String text, Runnable action) {
        Button button = Controls.button(text, action);
        button.setId("demands-" + id);
        return button;
    }

    private void edit() {
        Topology topology = workspace.topology();
        List<DemandRow> rows = DemandRow.of(workspace.scenario());
        Grid<DemandRow> grid = DemandRow.grid(topology);
        ListEditor<DemandRow> editor =
                new ListEditor<>(grid, rows.isEmpty() ? List.of(DemandRow.BLANK) : rows, "demand", "No demands");
        Dialogs.edit("Demand list", editor, () -> replace("Edit demands", DemandRow.demands(editor.rows(), topology)));
    }

    private void paste() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        if (text.isBlank()) {
            Dialogs.inform("There is nothing to paste", "Copy rows of from, to and Gb/s in a spreadsheet first.");
        } else {
            read("Paste demands", topology -> DemandReader.parse(text, topology));
        }
    }

    private void open() {
        FileChoosers.open("Open a demand list", new ExtensionFilter("All files", "*"))
                .ifPresent(file -> read("Open demands", topology -> DemandReader.read(file, topology)));
    }

    private void read(String editName, Function<Topology, ImportedDemands> reader) {
        Topology topology = workspace.topology();
        desk.background()
                .run(
                        "demand list",
                        job -> {
                            job.report("Reading demands", 0, 0);
                            return reader.apply(topology);
                        },
                        read -> {
                            if (!workspace.topology().nodes().equals(topology.nodes())) {
                                Dialogs.inform(
                                        "The demands were not read",
                                        "The network changed while they were being read. Try again.");
                                return;
                            }
                            replace(editName, read.demands());
                            if (!read.warnings().isEmpty()) {
                                Dialogs.inform(
                                        "Read " + Numbers.count(read.demands().size(), "demand"),
                                        String.join("\n", read.warnings()));
                            }
                        },
                        failure -> Dialogs.failure("The demands were not read", failure));
    }

    private void replace(String editName, List<Demand> demands) {
        workspace.editScenario(editName, scenario -> scenario.withDemands(demands));
    }

    private Plan<DemandStudy> plan() {
        Scenario scenario = workspace.scenario();
        Variant variant = variant();
        return Plan.of(
                List.of(NetworkKey.of(scenario), scenario.demands(), variant),
                (job, soFar) -> desk.studies().place(scenario, variant, job),
                DemandsPanel::page);
    }

    private static Page page(DemandStudy study) {
        return Page.of(WhatIfFindings.of(study))
                .warning(study.warnings())
                .table(
                        "demand-placements",
                        WhatIfTables.demands(study),
                        row -> Optional.of(pick(study.placements().get(row))));
    }

    /** A blocked demand has no path, so only its ends light up. */
    private static Pick pick(Placement placement) {
        Lightpath path = placement.path();
        return path != null
                ? Pick.OfPath.of(path.route())
                : new Pick.OfPath(placement.demand().from(), placement.demand().to(), List.of());
    }
}
