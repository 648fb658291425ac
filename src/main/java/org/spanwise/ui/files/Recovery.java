package org.spanwise.ui.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.AtomicFile;
import org.spanwise.io.ProjectFile;
import org.spanwise.model.InputException;
import org.spanwise.model.Project;

/**
 * One window's copy of its unsaved work. The window holds a lock on a file beside the copy, which the system lets go
 * when the process dies: a copy with no lock was left by a crash. Safe across threads.
 */
final class Recovery {
    private static final String LOCK = ".lock";
    private static final String ORIGIN = ".origin";
    private static final String SEEN = ".seen";

    /** Work that a crash left behind, the file that it was meant for, and what that held. */
    record Orphan(Path copy, Instant written, @Nullable Path origin, Fingerprint originContent) {}

    private final Path folder;
    private final Path copy;
    private @Nullable FileChannel lock;
    private boolean closed;

    Recovery(Path userFolder) {
        folder = userFolder.resolve("recovery");
        copy = folder.resolve(UUID.randomUUID() + ProjectFile.EXTENSION);
    }

    synchronized void keep(Project project, Optional<Path> origin, Fingerprint originContent) {
        if (closed) {
            return;
        }
        AtomicFile.makeFolder(folder);
        if (lock == null) {
            try {
                lock = FileChannel.open(beside(copy, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                lock.lock();
            } catch (IOException e) {
                throw new InputException("Could not write in " + folder + ".", e);
            }
        }
        AtomicFile.write(
                beside(copy, ORIGIN),
                origin.map(path -> path.toAbsolutePath().toString()).orElse("").getBytes(StandardCharsets.UTF_8));
        AtomicFile.write(beside(copy, SEEN), originContent.sha256().getBytes(StandardCharsets.UTF_8));
        ProjectFile.write(project, copy);
    }

    /** Once the work has been saved or given up. */
    synchronized void forget() {
        unlock();
        delete(copy);
    }

    /** Writes no more, and leaves what is there for the next start. */
    synchronized void close() {
        closed = true;
        unlock();
    }

    /** Newest first. */
    List<Orphan> orphans() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            List<Orphan> found = new ArrayList<>();
            for (Path file : files.toList()) {
                if (file.toString().endsWith(ProjectFile.EXTENSION) && !file.equals(copy) && !isHeld(file)) {
                    String origin = note(file, ORIGIN);
                    found.add(new Orphan(
                            file,
                            Files.getLastModifiedTime(file).toInstant(),
                            origin.isEmpty() ? null : Path.of(origin),
                            new Fingerprint(note(file, SEEN))));
                }
            }
            found.sort(Comparator.comparing(Orphan::written).reversed());
            return found;
        } catch (IOException e) {
            throw new InputException("Could not look for unsaved work in " + folder + ".", e);
        }
    }

    private static String note(Path copy, String ending) throws IOException {
        Path note = beside(copy, ending);
        return Files.exists(note) ? Files.readString(note) : "";
    }

    /** Keeps a copy that cannot be read under another name, so that it is neither lost nor offered again. */
    static Path setAside(Orphan orphan) {
        try {
            Path kept = Files.move(orphan.copy(), beside(orphan.copy(), ".damaged"));
            delete(orphan.copy());
            return kept;
        } catch (IOException e) {
            return orphan.copy();
        }
    }

    static void delete(Path copy) {
        // What cannot be deleted is only offered once more.
        Stream.of(copy, beside(copy, ORIGIN), beside(copy, SEEN), beside(copy, LOCK))
                .forEach(file -> file.toFile().delete());
    }

    private static boolean isHeld(Path copy) throws IOException {
        try (FileChannel channel =
                FileChannel.open(beside(copy, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        }
    }

    private void unlock() {
        try {
            if (lock != null) {
                lock.close();
                lock = null;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path beside(Path copy, String ending) {
        return copy.resolveSibling(copy.getFileName() + ending);
    }
}
