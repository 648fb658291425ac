package org.spanwise.ui.results.whatif;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.spanwise.io.DemandReader;
import org.spanwise.io.ImportedDemands;
import org.spanwise.model.Demand;
import org.spanwise.model.Numbers;
import org.spanwise.model.Topology;
import org.spanwise.report.questions.DemandsQuestion;
import org.spanwise.study.DemandStudy;
import org.spanwise.ui.edit.Grid;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.QuestionController;

/** Takes the planner's demand list from typed rows or pasted text. */
final class DemandsController extends QuestionController<DemandStudy> {
    private final BiConsumer<String, String> tell;
    private final BiConsumer<String, Throwable> fail;

    /** {@code tell} and {@code fail} show the planner a heading, with a text or a failure. */
    DemandsController(Desk desk, BiConsumer<String, String> tell, BiConsumer<String, Throwable> fail) {
        super(desk, new DemandsQuestion());
        this.tell = tell;
        this.fail = fail;
    }

    /** The list to edit; an empty one has a row to start on. */
    List<DemandRow> rows() {
        List<DemandRow> rows = DemandRow.of(workspace.scenario());
        return rows.isEmpty() ? List.of(DemandRow.BLANK) : rows;
    }

    Grid<DemandRow> grid() {
        return DemandRow.grid(workspace.topology());
    }

    /** Throws an {@link InputException} that names the first row that is no demand. */
    void edit(List<DemandRow> rows) {
        replace("Edit demands", DemandRow.demands(rows, workspace.topology()));
    }

    void paste(String text) {
        if (text.isBlank()) {
            tell.accept("There is nothing to paste", "Copy rows of from, to and Gb/s in a spreadsheet first.");
        } else {
            read("Paste demands", topology -> DemandReader.parse(text, topology));
        }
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
                        read -> take(editName, read, topology),
                        failure -> fail.accept("The demands were not read", failure));
    }

    private void take(String editName, ImportedDemands read, Topology readFor) {
        if (!workspace.topology().nodes().equals(readFor.nodes())) {
            tell.accept("The demands were not read", "The network changed while they were being read. Try again.");
            return;
        }
        replace(editName, read.demands());
        if (!read.warnings().isEmpty()) {
            tell.accept("Read " + Numbers.count(read.demands().size(), "demand"), String.join("\n", read.warnings()));
        }
    }

    void replace(String editName, List<Demand> demands) {
        workspace.editScenario(editName, scenario -> scenario.withDemands(demands));
    }
}
