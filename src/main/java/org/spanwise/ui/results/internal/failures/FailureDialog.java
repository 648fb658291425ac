package org.spanwise.ui.results.internal.failures;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.internal.failures.CableCut;
import org.spanwise.design.internal.failures.FailureModel;
import org.spanwise.model.Link;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.bill.SparePairs;
import org.spanwise.model.internal.failures.CutTerms;
import org.spanwise.model.internal.failures.FailureSettings;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.common.NumberField;
import org.spanwise.ui.edit.Grid;
import org.spanwise.ui.results.internal.GridColumns;
import org.spanwise.ui.sheet.Sheet;
import org.spanwise.ui.state.Workspace;

/** Edits how often things fail and how long they take to mend, and the ducts' lengths, as one step to undo. */
final class FailureDialog {
    /** A duct with its given length, and the one that holds. */
    private record Duct(String name, int links, @Nullable Double givenKm, double km) {}

    private final Sheet<Link> links;
    private final Sheet<Duct> ducts;
    private Scenario draft;

    private FailureDialog(Scenario scenario) {
        draft = scenario;
        links = new Sheet<>(linkGrid(scenario.topology()), false, "", (name, rows) -> setLinks(rows));
        ducts = new Sheet<>(
                ductGrid(),
                false,
                "No link names a duct. Select each link that shares one, and type the duct's name under More of the link.",
                (name, rows) -> setDucts(rows));
        showRows();
    }

    static Button button(Workspace workspace) {
        Button button = Controls.button("Failure rates…", () -> {
            FailureDialog dialog = new FailureDialog(workspace.scenario());
            Dialogs.edit(
                    "Failure rates",
                    dialog.form(),
                    () -> workspace.editScenario("Edit the failure rates", old -> dialog.draft));
        });
        button.setId("failures-rates");
        Controls.explain(
                button,
                "How often fiber, nodes, amplifiers and transceivers fail, each link's own figures, and the ducts' lengths.");
        return button;
    }

    private VBox form() {
        GridPane rates = new GridPane(24, 6);
        for (int n = 0; n < FailureSettings.ALL.size(); n++) {
            Setting setting = FailureSettings.ALL.get(n);
            NumberField field = new NumberField(
                            setting.quantity(),
                            draft.settings().get(setting),
                            value -> draft = draft.withSettings(draft.settings().with(setting, value)))
                    .withId("failures-" + setting.key());
            field.setAlignment(Pos.CENTER_RIGHT);
            rates.add(field, n % 2, n / 2);
        }
        TabPane tabs = new TabPane(new Tab("Links", links), new Tab("Ducts", ducts));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setPrefSize(700, 320);
        return new VBox(
                8,
                rates,
                tabs,
                Controls.note("What fails 0 times a year never fails. A link with a blank takes the figures above."));
    }

    private void showRows() {
        Topology topology = draft.topology();
        links.setRows(topology.links().stream()
                .filter(link -> !SparePairs.isSpare(link))
                .toList());
        ducts.setRows(ductRows());
        ducts.refreshReadOnly();
    }

    private List<Duct> ductRows() {
        Topology topology = draft.topology();
        Map<String, Double> km = FailureModel.ductLengthsKm(topology);
        return CableCut.ducts(topology).entrySet().stream()
                .map(duct -> new Duct(
                        duct.getKey(),
                        duct.getValue().size(),
                        duct.getValue().stream()
                                .map(link -> link.plant().cuts().ductKm().get(duct.getKey()))
                                .filter(Objects::nonNull)
                                .min(Double::compare)
                                .orElse(null),
                        km.getOrDefault(duct.getKey(), 0.0)))
                .toList();
    }

    private void setLinks(List<Link> rows) {
        Map<Integer, Link> byId = rows.stream().collect(Collectors.toMap(Link::id, link -> link));
        editLinks(link -> byId.getOrDefault(link.id(), link));
    }

    private void setDucts(List<Duct> rows) {
        Set<Duct> unchanged = Set.copyOf(ductRows());
        rows.stream()
                .filter(duct -> !unchanged.contains(duct))
                .forEach(duct ->
                        editLinks(link -> withCuts(link, link.plant().cuts().withDuctKm(duct.name, duct.givenKm))));
    }

    private void editLinks(UnaryOperator<Link> change) {
        draft = draft.withTopology(draft.topology()
                .withLinks(draft.topology().links().stream().map(change).toList()));
        showRows();
    }

    private static Link withCuts(Link link, CutTerms cuts) {
        return link.withPlant(link.plant().withCuts(cuts));
    }

    private static Grid<Link> linkGrid(Topology topology) {
        Function<Link, CutTerms> cuts = link -> link.plant().cuts();
        return new Grid<>(
                List.of(
                        GridColumns.text("Link", "Its two ends.", 280, topology::label, null),
                        GridColumns.text(
                                "Length (km)", "Of the cable.", 100, link -> Numbers.fixed(link.lengthKm(), 0), null),
                        GridColumns.number(
                                CutTerms.CUTS,
                                link -> cuts.apply(link).cutsPerYear(),
                                (link, value) -> withCuts(
                                        link,
                                        cuts.apply(link)
                                                .withFigures(
                                                        value, cuts.apply(link).repairHours()))),
                        GridColumns.number(
                                CutTerms.REPAIR,
                                link -> cuts.apply(link).repairHours(),
                                (link, value) -> withCuts(
                                        link,
                                        cuts.apply(link)
                                                .withFigures(cuts.apply(link).cutsPerYear(), value)))),
                null,
                null);
    }

    private static Grid<Duct> ductGrid() {
        return new Grid<>(
                List.of(
                        GridColumns.text("Duct", "As the links name it.", 240, Duct::name, null),
                        GridColumns.text("Links", "How many run in it.", 80, duct -> String.valueOf(duct.links), null),
                        GridColumns.number(
                                CutTerms.DUCT_LENGTH,
                                Duct::givenKm,
                                (duct, km) -> new Duct(duct.name, duct.links, km, duct.km)),
                        GridColumns.text(
                                "Counted as (km)",
                                "Less where a link's ducts add up to more than the link.",
                                140,
                                duct -> Numbers.fixed(duct.km, 1),
                                null)),
                null,
                null);
    }
}
