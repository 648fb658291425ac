package org.spanwise.io;

import java.nio.file.Path;
import java.util.List;
import org.spanwise.io.internal.project.ChoicesJson;
import org.spanwise.io.internal.project.ScenarioJson;
import org.spanwise.io.text.Decoded;
import org.spanwise.io.text.Json;
import org.spanwise.io.text.JsonOut;
import org.spanwise.io.text.Value;
import org.spanwise.model.InputException;
import org.spanwise.model.Limits;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;

/** The {@code .spanwise} file, which docs/files.md describes. A file that is wrong in any way is refused whole. */
public final class ProjectFile {
    public static final String EXTENSION = ".spanwise";
    private static final int VERSION = 3;
    // The project, its scenarios, one scenario and its lists; a band, node or link then takes one line.
    private static final int INDENTED_LEVELS = 4;

    private ProjectFile() {}

    public static Project read(Path file) {
        return InputFile.read(file, ProjectFile::parse);
    }

    public static Project parse(byte[] bytes) {
        return of(Json.parse(Decoded.unicode(bytes)));
    }

    private static Project of(Value json) {
        if (!json.is(Value.Kind.OBJECT) || json.find("formatVersion").isEmpty()) {
            throw new InputException("This is not a Spanwise project: it has no \"formatVersion\".");
        }
        Value version = json.get("formatVersion");
        if (version.whole() > VERSION) {
            throw new InputException("This project was saved by a newer version of Spanwise (format " + version.whole()
                    + "; this version reads up to format " + VERSION + "). Update Spanwise to open it.");
        }
        if (version.whole() < 1) {
            throw version.refusal("There is no format version " + version.whole() + ".");
        }
        json.allowOnly(List.of("formatVersion", "name", "notes", "activeScenario", ChoicesJson.KEY, "scenarios"));
        String name = json.get("name").text();
        String notes = json.find("notes").map(Value::text).orElse("");
        List<Scenario> scenarios =
                json.get("scenarios").items().stream().map(ScenarioJson::read).toList();
        int active = json.find("activeScenario")
                .map(value -> indexOf(value, scenarios))
                .orElse(0);
        return new Project(name, notes, scenarios, active, ChoicesJson.read(json));
    }

    private static int indexOf(Value name, List<Scenario> scenarios) {
        int index = scenarios.stream().map(Scenario::name).toList().indexOf(name.text());
        if (index < 0) {
            throw name.refusal("There is no scenario named \"" + name.text() + "\".");
        }
        return index;
    }

    /** Leaves the old file whole if it fails. */
    public static void write(Project project, Path file) {
        byte[] bytes = toBytes(project);
        if (bytes.length > Limits.FILE_BYTES) {
            throw new InputException("Could not write " + file + ": the project is past the limit of " + InputFile.LIMIT
                    + " and could not be opened again. Remove a scenario.");
        }
        AtomicFile.write(file, bytes);
    }

    /** What {@link #parse} reads. */
    public static byte[] toBytes(Project project) {
        return JsonOut.document(INDENTED_LEVELS, out -> {
            out.number("formatVersion", VERSION);
            out.text("name", project.name());
            out.text("notes", project.notes());
            out.text("activeScenario", project.active().name());
            ChoicesJson.write(project.choices(), out);
            out.objects("scenarios", project.scenarios(), scenario -> ScenarioJson.write(scenario, out));
        });
    }
}
