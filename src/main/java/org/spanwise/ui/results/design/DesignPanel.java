package org.spanwise.ui.results.design;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.spanwise.design.DemandMaker;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.InputException;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.report.questions.Readiness;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.common.FileChoosers;
import org.spanwise.ui.common.FileKinds;
import org.spanwise.ui.common.Notices;
import org.spanwise.ui.common.NumberField;
import org.spanwise.ui.results.internal.failures.SchemeMenu;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Fields;
import org.spanwise.ui.results.view.Panel;

/** The Design page. */
public final class DesignPanel extends Panel {
    private static final double USUAL_TBPS = 10;
    private static final double USUAL_PROTECTED_PERCENT = 25;

    private final DesignController controller;

    public DesignPanel(Desk desk) {
        this(new DesignController(desk));
    }

    private DesignPanel(DesignController controller) {
        super(controller);
        this.controller = controller;
        ObservableValue<Boolean> empty =
                workspace.scenarioProperty().map(scenario -> scenario.demands().isEmpty());
        NumberField total = total();
        NumberField share = share();
        Button make = Controls.button("Make demands", () -> make(total.getValue(), share.getValue()));
        make.setId("design-make");
        make.getStyleClass().add(Styles.ACCENT);
        HBox maker = new HBox(12, total, share, make);
        Controls.showWhile(
                maker,
                workspace
                        .scenarioProperty()
                        .map(scenario -> scenario.demands().isEmpty()
                                && Readiness.forTraffic(scenario.topology()).isEmpty()));

        MenuButton demands = menu("Demands", ListMenus.demands(desk, "design-demands-"));
        MenuItem makeOthers = ListMenus.item("design-demands-make", "Make demands…", this::askToMake);
        makeOthers.visibleProperty().bind(maker.visibleProperty().not());
        Menu protect = new Menu(
                "Protect all",
                null,
                SchemeMenu.items(workspace, "design-protect-").toArray(MenuItem[]::new));
        protect.visibleProperty().bind(empty.map(none -> !none));
        demands.getItems().addAll(makeOthers, protect);
        MenuButton existing = menu("Existing", ListMenus.channels(desk, "existing-"));
        Controls.explain(
                existing,
                "The channels that are lit already. A design never moves them, and their amplifiers cost nothing.");
        Controls.follow(
                workspace
                        .scenarioProperty()
                        .map(scenario -> scenario.brief().existing().size()),
                count -> existing.setText("Existing channels" + (count == 0 ? "" : " (" + count + ")")));
        ComboBox<Optional<Strategy>> shown = Fields.list(
                "design-shown",
                strategy -> strategy.map(Strategy::label).orElse("Recommended"),
                controller.shownStrategy);
        Controls.explain(
                shown,
                "The strategy whose design is shown in full. The recommended one stays the same when you lock its carriers.");
        Button workbook = Controls.button("Workbook…", this::saveWorkbook);
        Controls.explain(workbook, "Saves the bill of materials, the channel plan and the amplifier settings.");
        workbook.setId("design-workbook");
        SteerMenu steer = new SteerMenu(controller, workspace);
        addInvitation(maker);
        Button accept = Controls.button(
                "Accept",
                () -> Notices.show(
                        controller.accept()
                                ? "The design is accepted. The next one keeps its carriers, and Changes lists what differs."
                                : "There is no finished design to accept yet."));
        Controls.explain(accept, "Keeps this design in the project, so that later edits move none of its carriers.");
        accept.setId("design-accept");
        addTools(demands, steer);
        addBesideReasons(accept);
        addBesideReasons(workbook);
        addOptions(
                existing,
                confidence(),
                amplifiers(),
                growth(),
                BillDialog.button(workspace, desk.background()),
                Fields.labeled("Show", shown));
        List.of(steer, accept, workbook).forEach(control -> Controls.showWhile(control, empty.map(none -> !none)));
    }

    private static MenuButton menu(String text, List<MenuItem> items) {
        MenuButton menu = new MenuButton(text, null, items.toArray(MenuItem[]::new));
        menu.setId("design-" + text.toLowerCase(Locale.ROOT));
        return menu;
    }

    private static NumberField total() {
        return new NumberField(DemandMaker.TOTAL, USUAL_TBPS, value -> {})
                .labeled("Total")
                .withId("design-total");
    }

    private static NumberField share() {
        return new NumberField(DemandMaker.PROTECTED, USUAL_PROTECTED_PERCENT, value -> {}).labeled("Protected");
    }

    private void make(double totalTbps, double protectedPercent) {
        try {
            controller.makeDemands(totalTbps, protectedPercent);
        } catch (InputException e) {
            Dialogs.failure("No demands were made", e);
        }
    }

    private void askToMake() {
        NumberField total = total();
        NumberField share = share();
        Dialogs.edit(
                "Make demands",
                new VBox(
                        8,
                        total,
                        share,
                        Controls.note("They follow the traffic weights, and replace the demand list.")),
                () -> controller.makeDemands(total.getValue(), share.getValue()));
    }

    private CheckBox amplifiers() {
        CheckBox exist = Fields.check(
                "design-amplifiers-exist",
                "Amplifiers exist",
                "Every band of every link has its amplifiers and pumps already, so only transceivers are bought.",
                () -> {});
        exist.setOnAction(event -> controller.setAmplifiersExist(exist.isSelected()));
        Controls.follow(
                workspace.scenarioProperty().map(scenario -> scenario.brief().amplifiersExist()), exist::setSelected);
        return exist;
    }

    private NumberField confidence() {
        Setting setting = Setting.CONFIDENCE_PERCENT;
        NumberField field = new NumberField(setting.quantity(), Setting.NONE, controller::setConfidencePercent)
                .optional(Setting.NONE, "none")
                .withId("design-confidence");
        Controls.follow(
                workspace.scenarioProperty().map(scenario -> scenario.settings().get(setting)), field::setValue);
        return field;
    }

    private HBox growth() {
        NumberField years = new NumberField(
                        DesignBrief.YEARS,
                        Double.NaN,
                        count -> controller.setYears(Double.isNaN(count) ? 0 : (int) count))
                .optional(Double.NaN, "auto")
                .withId("design-years-field");
        NumberField growth =
                new NumberField(DesignBrief.GROWTH, 0, controller::setGrowthPercent).withId("design-growth");
        Controls.follow(workspace.scenarioProperty().map(Scenario::brief), brief -> {
            years.setValue(brief.years() == 0 ? Double.NaN : brief.years());
            growth.setValue(brief.growthPercent());
        });
        return new HBox(8, years, growth);
    }

    /** Asks for a file, and saves the tables of the whole design there. */
    public void saveWorkbook() {
        if (workspace.scenario().demands().isEmpty()) {
            Notices.show("A design needs demands. Make or import some on the Design page.");
            return;
        }
        FileChoosers.save("Save the design's workbook", workspace.project().name() + " design.xlsx", FileKinds.WORKBOOK)
                .ifPresent(file -> controller.saveWorkbook(
                        file,
                        saved -> Notices.show(
                                saved ? "Saved " + file : "There is no design to save yet. Press Design first."),
                        failure -> Dialogs.failure("The workbook was not saved", failure)));
    }

    /** Asks whether with prices and for a folder, and saves the request for quotation there. */
    public void saveVendorPack() {
        if (workspace.scenario().demands().isEmpty()) {
            Notices.show("A vendor pack needs demands. Make or import some on the Design page.");
            return;
        }
        ButtonType without = new ButtonType("Without prices", ButtonBar.ButtonData.OK_DONE);
        ButtonType with = new ButtonType("With prices", ButtonBar.ButtonData.OTHER);
        ButtonType answer = Dialogs.ask(
                "Save a vendor pack",
                "A workbook and a PDF to ask for quotations with. Without prices, the part numbers are left out too.",
                without,
                with,
                ButtonType.CANCEL);
        if (answer.equals(with) || answer.equals(without)) {
            FileChoosers.folder("Folder for the vendor pack")
                    .ifPresent(folder -> controller.saveVendorPack(
                            folder,
                            answer.equals(with),
                            Notices::show,
                            failure -> Dialogs.failure("The vendor pack was not saved", failure)));
        }
    }
}
