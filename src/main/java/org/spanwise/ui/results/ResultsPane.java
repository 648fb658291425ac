package org.spanwise.ui.results;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.StackPane;
import org.spanwise.report.WhatIf;
import org.spanwise.study.AdviceStudy;
import org.spanwise.study.Comparison;
import org.spanwise.study.CutStudy;
import org.spanwise.study.DemandStudy;
import org.spanwise.study.Sweep;
import org.spanwise.ui.export.ReportExport;
import org.spanwise.ui.results.export.Exhibits;
import org.spanwise.ui.results.export.Exports;
import org.spanwise.ui.results.power.AmplifiersPanel;
import org.spanwise.ui.results.power.LengthsPanel;
import org.spanwise.ui.results.power.SpanPanel;
import org.spanwise.ui.results.traffic.AllPairsPanel;
import org.spanwise.ui.results.traffic.BlockingPanel;
import org.spanwise.ui.results.traffic.TwoNodesPanel;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Panel;
import org.spanwise.ui.results.view.Section;
import org.spanwise.ui.results.view.StrategyToggles;
import org.spanwise.ui.results.whatif.AdvicePanel;
import org.spanwise.ui.results.whatif.CutsPanel;
import org.spanwise.ui.results.whatif.DemandsPanel;
import org.spanwise.ui.results.whatif.ScenariosPanel;
import org.spanwise.ui.results.whatif.SweepPanel;
import org.spanwise.ui.state.Background;
import org.spanwise.ui.state.Workspace;
import org.spanwise.work.Job;

/** The result tabs. Only the one on show computes and draws, but for the power study that colors the map. */
public final class ResultsPane extends StackPane {
    private final Desk desk;
    private final TabPane tabs;
    private final Node toggles;
    private final List<Panel> panels = new ArrayList<>();
    private final AmplifiersPanel amplifiers;
    private final BlockingPanel blocking;
    private final ScenariosPanel scenarios;
    private final SweepPanel sweep;
    private final CutsPanel cuts;

    private final DemandsPanel demands;
    private final AdvicePanel advice;

    public ResultsPane(Workspace workspace, Background background) {
        desk = new Desk(workspace, background);
        toggles = new StrategyToggles(desk);
        amplifiers = new AmplifiersPanel(desk);
        blocking = new BlockingPanel(desk);
        scenarios = new ScenariosPanel(desk);
        sweep = new SweepPanel(desk);
        cuts = new CutsPanel(desk);

        demands = new DemandsPanel(desk);
        advice = new AdvicePanel(desk);
        tabs = tabPane(
                tab(new SpanPanel(desk)),
                tab(new LengthsPanel(desk)),
                tab(amplifiers),
                group("Lightpaths", new AllPairsPanel(desk), new TwoNodesPanel(desk)),
                tab(blocking),
                group("What-if", scenarios, sweep, cuts, demands, advice));
        setId("results");
        getStylesheets().add(Section.STYLESHEET);
        getChildren().add(tabs);
        showSelected();
        amplifiers.refresh();
    }

    /** Runs the simulation or what-if study on show; from a tab that needs no run, goes to Blocking and simulates. */
    public void run() {
        if (!selected().runsOnRequest()) {
            tabs.getTabs().stream()
                    .filter(tab -> blocking.equals(tab.getUserData()))
                    .forEach(tabs.getSelectionModel()::select);
        }
        selected().run();
    }

    /** Asks for a folder and writes the report there, with the rules that are on and the what-if studies that were run. */
    public void writeReport() {
        Function<Job, Optional<Comparison>> compared = scenarios.result();
        Function<Job, Optional<Sweep>> swept = sweep.result();
        Function<Job, Optional<CutStudy>> cut = cuts.result();
        Function<Job, Optional<DemandStudy>> placed = demands.result();
        Function<Job, Optional<AdviceStudy>> advised = advice.result();
        ReportExport.start(
                desk.workspace().project(),
                desk.studies(),
                blocking.variants(),
                job -> new WhatIf(
                        compared.apply(job), swept.apply(job), cut.apply(job), placed.apply(job), advised.apply(job)),
                desk.background());
    }

    public Exports exports() {
        return desk.exports();
    }

    /** Asks for a format and a folder, and saves every tab's charts and tables there, along with these others. */
    public void exportAll(Supplier<Exhibits> others) {
        desk.exports().saveAll(() -> {
            Exhibits first = others.get();
            List<Function<Job, Exhibits>> parts =
                    panels.stream().map(Panel::exhibits).toList();
            return job -> parts.stream().map(part -> part.apply(job)).reduce(first, Exhibits::and);
        });
    }

    public void saveAmplifierSettings() {
        amplifiers.saveSettings();
    }

    private Tab tab(Panel panel) {
        panels.add(panel);
        return tab(panel.title(), panel);
    }

    private Tab group(String title, Panel... members) {
        TabPane inner = tabPane(Arrays.stream(members).map(this::tab).toArray(Tab[]::new));
        inner.getStyleClass().add("inner-tabs");
        return tab(title, inner);
    }

    /** The content joins the scene when it is first selected, which keeps it off the start-up path. */
    private static Tab tab(String title, Node content) {
        Tab tab = new Tab(title);
        tab.setId("tab-" + title.toLowerCase(Locale.ROOT).replace(' ', '-'));
        tab.setUserData(content);
        return tab;
    }

    private TabPane tabPane(Tab... members) {
        TabPane pane = new TabPane(members);
        pane.getStyleClass().addAll(Styles.DENSE, "result-tabs");
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        pane.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> showSelected());
        return pane;
    }

    private Panel selected() {
        Node content = tabs;
        while (content instanceof TabPane pane) {
            Tab tab = pane.getSelectionModel().getSelectedItem();
            content = (Node) tab.getUserData();
            tab.setContent(content);
        }
        return (Panel) content;
    }

    private void showSelected() {
        Panel selected = selected();
        panels.stream().filter(panel -> !panel.equals(selected)).forEach(Panel::deactivate);
        selected.activate(toggles);
    }
}
