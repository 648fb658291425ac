package org.spanwise.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import org.spanwise.io.AtomicFile;
import org.spanwise.model.InputException;
import org.spanwise.model.Numbers;
import org.spanwise.model.Quantity;

/** The layout, theme and recent files. They are only a convenience: a missing or damaged file gives the defaults. */
public final class Preferences {
    private static final int MOST_RECENT = 8;

    private final Path folder;
    private final Properties values = new Properties();

    public Preferences(Path folder) {
        this.folder = folder;
        try (InputStream in = Files.newInputStream(file())) {
            values.load(in);
        } catch (IOException | IllegalArgumentException e) {
            values.clear();
        }
    }

    /** The fallback unless a number from {@code least} to {@code most} was kept. */
    public double number(String key, double least, double most, double fallback) {
        try {
            return Quantity.real(key, "", least, most, "").parse(values.getProperty(key, ""));
        } catch (InputException e) {
            return fallback;
        }
    }

    public void set(String key, double value) {
        values.setProperty(key, Numbers.plain(value));
    }

    public void forget(String key) {
        values.remove(key);
    }

    /** Gives the property its kept value, if there is one, and keeps its changes. */
    public void keep(String key, BooleanProperty property) {
        property.set(number(key, 0, 1, property.get() ? 1 : 0) == 1);
        property.addListener((changed, before, now) -> set(key, now ? 1 : 0));
    }

    /** Newest first. */
    public List<Path> recent() {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(i -> path("recent." + i))
                .flatMap(Optional::stream)
                .toList();
    }

    void addRecent(Path file) {
        setRecent(Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent().stream())
                .distinct()
                .toList());
    }

    public void setRecent(List<Path> files) {
        for (int i = 0; i < MOST_RECENT; i++) {
            values.setProperty("recent." + i, i < files.size() ? files.get(i).toString() : "");
        }
    }

    /** The project file that was open when the window last closed. */
    Optional<Path> lastFile() {
        return path("last");
    }

    void setLastFile(Optional<Path> file) {
        values.setProperty(
                "last", file.map(path -> path.toAbsolutePath().toString()).orElse(""));
    }

    /** From any thread. Says whether it worked. */
    public synchronized boolean save() {
        try {
            AtomicFile.makeFolder(folder);
            AtomicFile.write(file(), out -> values.store(out, "Spanwise"));
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private Optional<Path> path(String key) {
        try {
            return Optional.of(values.getProperty(key, ""))
                    .filter(text -> !text.isEmpty())
                    .map(Path::of);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private Path file() {
        return folder.resolve("window.properties");
    }
}
