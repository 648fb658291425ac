package org.spanwise.ui.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.TabPane;
import javafx.scene.layout.StackPane;
import org.spanwise.report.WhatIf;
import org.spanwise.report.questions.Answered;
import org.spanwise.report.questions.Question;
import org.spanwise.report.questions.Questions;
import org.spanwise.report.questions.internal.failures.FailuresStudy;
import org.spanwise.report.questions.internal.failures.ProtectionStudy;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.export.ReportExport;
import org.spanwise.ui.internal.search.SearchEntry;
import org.spanwise.ui.results.design.DesignPanel;
import org.spanwise.ui.results.export.Exhibits;
import org.spanwise.ui.results.export.Exports;
import org.spanwise.ui.results.internal.failures.FailuresPanel;
import org.spanwise.ui.results.internal.failures.ProtectionPanel;
import org.spanwise.ui.results.internal.live.LivePanel;
import org.spanwise.ui.results.power.AmplifiersPanel;
import org.spanwise.ui.results.power.LengthsPanel;
import org.spanwise.ui.results.power.LevelsPanel;
import org.spanwise.ui.results.power.SpanPanel;
import org.spanwise.ui.results.traffic.AllPairsPanel;
import org.spanwise.ui.results.traffic.BlockingPanel;
import org.spanwise.ui.results.traffic.SummaryPanel;
import org.spanwise.ui.results.traffic.TwoNodesPanel;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Panel;
import org.spanwise.ui.results.view.QuestionPanel;
import org.spanwise.ui.results.view.Section;
import org.spanwise.ui.results.view.StrategyToggles;
import org.spanwise.ui.results.whatif.AdvicePanel;
import org.spanwise.ui.results.whatif.CutsPanel;
import org.spanwise.ui.results.whatif.DemandsPanel;
import org.spanwise.ui.results.whatif.ScenariosPanel;
import org.spanwise.ui.results.whatif.SweepPanel;
import org.spanwise.ui.state.Background;
import org.spanwise.ui.state.MetricKind;
import org.spanwise.ui.state.Workspace;
import org.spanwise.work.Job;

/** The pages of results. Only the view on show computes and draws, but for the power study that colors the map. */
public final class ResultsPane extends StackPane {
    /** The views that have controls of their own, by their study's key. Each other gets a {@link QuestionPanel}. */
    private static final Map<String, Function<Desk, Panel>> OWN_PANELS = Map.ofEntries(
            Map.entry("overview", SummaryPanel::new),
            Map.entry("levels", LevelsPanel::new),
            Map.entry("span", SpanPanel::new),
            Map.entry("lengths", LengthsPanel::new),
            Map.entry("amplifiers", AmplifiersPanel::new),
            Map.entry("blocking", BlockingPanel::new),
            Map.entry("all-pairs", AllPairsPanel::new),
            Map.entry("two-nodes", TwoNodesPanel::new),
            Map.entry("cuts", CutsPanel::new),
            Map.entry("advice", AdvicePanel::new),
            Map.entry("design", DesignPanel::new),
            Map.entry(FailuresStudy.KEY, FailuresPanel::new),
            Map.entry(ProtectionStudy.KEY, ProtectionPanel::new),
            Map.entry("demands", DemandsPanel::new),
            Map.entry("live", LivePanel::new),
            Map.entry("scenarios", ScenariosPanel::new),
            Map.entry("sweep", SweepPanel::new));
    /** Under this width the strategies' buttons have no room beside the pages' names. */
    private static final double WIDE = 715;

    private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");

    private final Desk desk;
    private final TabPane tabs = new TabPane();
    private final Map<String, Panel> panels = new LinkedHashMap<>();
    private final List<PageTab> pages = new ArrayList<>();

    public ResultsPane(Workspace workspace, Background background) {
        desk = new Desk(workspace, background);
        desk.navigateWith(this::show);
        for (Question<?> question : Questions.ALL) {
            String key = question.info().key();
            panels.put(
                    key,
                    OWN_PANELS
                            .getOrDefault(key, shared -> new QuestionPanel(shared, question))
                            .apply(desk));
        }
        Questions.ALL.stream()
                .map(Question::info)
                .collect(
                        Collectors.groupingBy(info -> info.tab().outerTitle(), LinkedHashMap::new, Collectors.toList()))
                .forEach((title, views) -> pages.add(new PageTab(title, views, this::showSelected)));
        tabs.getTabs().setAll(pages);
        tabs.getStyleClass().add("result-tabs");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> showSelected());
        StrategyToggles toggles = new StrategyToggles(desk);
        toggles.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(toggles, Pos.TOP_RIGHT);
        Controls.follow(widthProperty(), width -> pseudoClassStateChanged(NARROW, width.doubleValue() < WIDE));
        panel(SummaryPanel.class).onTryPumps(() -> show(ScenariosPanel.class).comparePumps());
        setId("results");
        getStylesheets().add(Section.STYLESHEET);
        getChildren().addAll(tabs, toggles);
        showSelected();
        panels.values().forEach(Panel::refresh);
    }

    private <P extends Panel> P panel(Class<P> type) {
        return panels.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    /** Runs the study on show if it waits for that; from any other view, goes to Blocking and simulates. */
    public void run() {
        (selected().runsOnRequest() ? selected() : show(BlockingPanel.class)).run();
    }

    /** An entry for each view, found by its name, its page or what it answers, and one for each of its controls. */
    public Stream<SearchEntry> searchEntries() {
        return Questions.ALL.stream().map(Question::info).flatMap(info -> {
            String page = info.tab().outerTitle();
            String path = page.equals(info.tab().title())
                    ? page
                    : page + " › " + info.tab().title();
            Runnable go = () -> show(info.key());
            return Stream.concat(
                    Stream.of(new SearchEntry(
                            path, SearchEntry.Kind.PAGE, info.asks().replaceFirst("(?<=\\?).*", ""), go)),
                    Objects.requireNonNull(panels.get(info.key()))
                            .searchEntries(path)
                            .map(entry -> entry.after(go)));
        });
    }

    /** Goes to the view of the study with this key. */
    public void show(String study) {
        for (PageTab page : pages) {
            if (page.choose(study)) {
                tabs.getSelectionModel().select(page);
            }
        }
    }

    private <P extends Panel> P show(Class<P> type) {
        P panel = panel(type);
        panels.forEach((study, each) -> {
            if (each.equals(panel)) {
                show(study);
            }
        });
        return panel;
    }

    /** Asks for a folder and writes the report there, with the rules that are on and the what-if studies that were run. */
    public void writeReport() {
        List<Function<Job, Optional<Answered<?>>>> results =
                panels.values().stream().map(Panel::forReport).toList();
        ReportExport.start(
                desk.workspace().project(),
                desk.studies(),
                panel(BlockingPanel.class).variants(),
                job -> WhatIf.of(results.stream()
                        .<Answered<?>>flatMap(result -> result.apply(job).stream())
                        .toList()),
                desk.background());
    }

    public Exports exports() {
        return desk.exports();
    }

    /** Asks for a format and a folder, and saves every view's charts and tables there, along with these others. */
    public void exportAll(Supplier<Exhibits> others) {
        desk.exports().saveAll(() -> {
            Exhibits first = others.get();
            List<Function<Job, Exhibits>> parts =
                    panels.values().stream().map(Panel::exhibits).toList();
            return job -> parts.stream().map(part -> part.apply(job)).reduce(first, Exhibits::and);
        });
    }

    public void saveAmplifierSettings() {
        panel(AmplifiersPanel.class).saveSettings();
    }

    public void saveDesignWorkbook() {
        show(DesignPanel.class).saveWorkbook();
    }

    public void saveVendorPack() {
        show(DesignPanel.class).saveVendorPack();
    }

    private PageTab page() {
        return (PageTab) tabs.getSelectionModel().getSelectedItem();
    }

    private Panel selected() {
        return Objects.requireNonNull(panels.get(page().chosen()));
    }

    /** A view joins the scene when it is first shown, which keeps it off the start-up path. */
    private void showSelected() {
        Panel selected = selected();
        panels.values().stream().filter(panel -> !panel.equals(selected)).forEach(Panel::deactivate);
        // The colors that a study gave the map leave with its view.
        ObjectProperty<MetricKind> colors = desk.workspace().results().colorByProperty();
        if (colors.get() == MetricKind.FILL || colors.get() == MetricKind.WHAT_IF) {
            colors.set(MetricKind.WORST_GSNR);
        }
        page().present(selected);
    }
}
