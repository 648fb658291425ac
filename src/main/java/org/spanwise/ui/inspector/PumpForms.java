package org.spanwise.ui.inspector;

import java.util.List;
import org.spanwise.model.Pumps;
import org.spanwise.model.Setting;
import org.spanwise.model.SpanEquipment;
import org.spanwise.ui.common.Entry;
import org.spanwise.ui.editors.NetworkCommands;
import org.spanwise.ui.state.Workspace;

/** The inspector's rows for Raman pumps. */
final class PumpForms {
    private PumpForms() {}

    static Form settings(Workspace workspace) {
        Form form = new Form(workspace);
        form.addText(
                        "Pumps",
                        "For every span with no pumps of its own. " + Pumps.HELP,
                        () -> workspace.settings().options().pumps().text(),
                        text -> workspace.editSettings(
                                "Change pumps", old -> old.withPumps(text.isBlank() ? Pumps.NONE : Pumps.parse(text))))
                .setId("pumps");
        form.addSettings(List.of(Setting.PUMP_ABOVE_LOSS_DB));
        form.addNote(() -> "Limits of automatic pumps:");
        form.addSettings(List.of(
                Setting.AUTO_PUMPS,
                Setting.AUTO_PUMP_MW,
                Setting.AUTO_PUMP_TOTAL_MW,
                Setting.AUTO_PUMP_GAP_THZ,
                Setting.AUTO_PUMP_MAX_THZ));
        return form;
    }

    /** The selected links' own pumps, for each of their spans that has none. */
    static void addOwn(Form form, NetworkCommands commands) {
        Entry entry = form.addText(
                "Pumps",
                "For each span of the link; blank for the scenario's. " + SpanEquipment.PUMPS_HELP,
                () -> SelectionForms.shared(
                                commands.links(),
                                link -> link.equipment().ofSpans().pumpsText())
                        .orElse(SelectionForms.MIXED),
                text -> commands.changeLinks(
                        "Change pumps",
                        link -> link.withEquipment(link.equipment()
                                .withOfSpans(link.equipment()
                                        .ofSpans()
                                        .withPumpsText(
                                                text,
                                                commands.workspace().settings().channels())))));
        entry.setId("link-pumps");
        entry.setPromptText("scenario's");
    }
}
