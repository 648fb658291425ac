package org.spanwise.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.spanwise.io.Preset;
import org.spanwise.model.Link;
import org.spanwise.ui.WindowTest;

class ImportPreviewTest extends WindowTest {
    private void preview(String text) throws IOException {
        chooseFile(Files.writeString(folder.resolve("links.csv"), text));
        push(KeyCode.SHORTCUT, KeyCode.I);
        await(() -> lookup("#import-summary").tryQuery().isPresent());
        awaitIdle();
    }

    private String summary() {
        return fromFx(() -> lookup("#import-summary").queryLabeled().getText());
    }

    private String remarks() {
        return fromFx(() -> lookup("#import-remarks .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .collect(Collectors.joining("\n")));
    }

    private void choose(String id, String label) {
        onFx(() -> {
            ComboBox<Object> box = lookup(id).queryComboBox();
            box.setValue(box.getItems()
                    .filtered(item -> item.toString().equals(label))
                    .get(0));
        });
        awaitIdle();
    }

    @Test
    void thePlannerSettlesAnAmbiguousTableAndCanUndoTheImport() throws IOException {
        preview("Alba,Brae,10,100\nBrae,Cray,20,50");
        assertThat(remarks()).contains("could be column 3 or column 4");
        assertThat(fromFx(() -> lookup("Import").queryButton().isDisabled())).isTrue();

        choose("#import-length", "Column 4");
        choose("#import-unit", "Miles");
        assertThat(summary()).contains("3 nodes", "2 links", "241.4 km");
        assertThat(remarks()).contains("not read: column 3");
        assertThat(fromFx(workspace::project)).isEqualTo(Preset.JAPAN.load());

        answer("Import");
        assertThat(fromFx(workspace::scenario).topology().links())
                .extracting(Link::lengthKm)
                .containsExactly(160.9344, 80.4672);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(fromFx(workspace::project)).isEqualTo(Preset.JAPAN.load());
    }

    @Test
    void aFileWithNoLengthsAsksForADefaultAndCancelChangesNothing() throws IOException {
        preview("from,to\nAlba,Brae");
        assertThat(remarks()).contains("Set a default length.");

        TextInputControl length = lookup("#import-default-length").queryTextInputControl();
        clickOn(length).write("75").type(KeyCode.TAB);
        await(() -> lookup("#import-summary").queryLabeled().getText().contains("75.0 km"));

        answer("Cancel");
        assertThat(fromFx(workspace::project)).isEqualTo(Preset.JAPAN.load());
    }
}
