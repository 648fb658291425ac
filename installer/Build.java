import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Builds the self-contained application for the system it runs on; {@code mvn -q -Pinstaller} calls it with the version,
 * the product's jar and its class path. It needs nothing but a JDK and what jpackage asks for.
 */
public final class Build {
    private static final String SYSTEM = System.getProperty("os.name");
    private static final boolean WINDOWS = SYSTEM.startsWith("Windows");
    private static final boolean MAC = SYSTEM.startsWith("Mac");
    private static final Path OUT = Path.of("target", "installer").toAbsolutePath();
    private static final Path WORK = OUT.resolve("work");
    private static final Path INPUT = WORK.resolve("input");
    private static final Path JAR = INPUT.resolve("spanwise.jar");
    private static final Path RUNTIME = WORK.resolve("runtime");
    private static final Path CLASSES = INPUT.resolve("classes.txt");

    /** Java 17 takes a compiler directive at run time only where it has jdk.jfr beside jdk.management. */
    private static final String MODULES =
            "java.desktop,java.logging,java.management,java.naming,java.sql,jdk.charsets,jdk.jfr,jdk.management,jdk.unsupported";

    private static final int WINDOW_SECONDS = 20;

    private Build() {}

    public static void main(String[] args) throws Exception {
        delete(WORK);
        gather(Path.of(args[1]), args[2]);
        run(List.of(tool("jlink"), "--add-modules", MODULES, "--output", RUNTIME, "--strip-debug", "--no-man-pages"));
        listClasses();
        List<Object> common = new ArrayList<>(List.of(tool("jpackage"), "--app-version", args[0], "--icon", icon()));
        common.addAll(List.of("--vendor", "Spanwise", "--description", "Plans multi-band optical networks"));
        if (WINDOWS || MAC) {
            archiveJdkClasses(RUNTIME);
            windowsOrMac(common);
        } else {
            linux(common, args[0]);
        }
        delete(WORK);
        try (Stream<Path> made = Files.list(OUT)) {
            made.forEach(file -> System.out.println("Built " + file));
        }
    }

    /** The libraries stay separate jars, so that those under the LGPL can be replaced, and each brings its notices. */
    private static void gather(Path jar, String classPath) throws IOException {
        Path notices = Files.createDirectories(INPUT.resolve("notices"));
        List<String> names = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator)) {
            Path library = Path.of(entry);
            if (Files.isRegularFile(library) && !isForOtherSystem(library)) {
                names.add(library.getFileName().toString());
                Files.copy(library, INPUT.resolve(library.getFileName()));
                copyNotices(library, notices);
            }
        }
        Files.copy(Path.of("LICENSE"), notices.resolve("LICENSE"));
        Files.copy(Path.of("NOTICE"), notices.resolve("NOTICE"));
        try (Stream<Path> licenses = Files.list(Path.of("installer", "licenses"))) {
            for (Path license : licenses.toList()) {
                Files.copy(license, notices.resolve(license.getFileName()));
            }
        }
        Files.move(jar, JAR);
        try (FileSystem zip = FileSystems.newFileSystem(JAR)) {
            Path file = zip.getPath("META-INF/MANIFEST.MF");
            Manifest manifest;
            try (InputStream in = Files.newInputStream(file)) {
                manifest = new Manifest(in);
            }
            manifest.getMainAttributes().putValue("Class-Path", String.join(" ", names));
            try (var out = Files.newOutputStream(file)) {
                manifest.write(out);
            }
        }
    }

    private static boolean isForOtherSystem(Path library) {
        String name = library.getFileName().toString();
        String own = WINDOWS ? "win" : MAC ? "mac" : "linux";
        return name.matches("javafx-.*-(linux|win|mac).*") && !name.contains("-" + own);
    }

    private static void copyNotices(Path library, Path notices) throws IOException {
        try (ZipFile zip = new ZipFile(library.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().replaceFirst(".*/", "");
                if (name.matches("(?i).*(licen[sc]e|notice|copying).*") && !name.endsWith(".class")) {
                    Path folder =
                            notices.resolve(library.getFileName().toString().replace(".jar", ""));
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(
                                in, Files.createDirectories(folder).resolve(name), StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
    }

    /** Runs a command and the window on the new runtime, which tries it too, and notes the classes that they load. */
    private static void listClasses() throws Exception {
        Path command = WORK.resolve("command.txt");
        Path window = WORK.resolve("window.txt");
        List<Object> simulate = new ArrayList<>(trial(command));
        simulate.addAll(List.of("simulate", "spain", "--runs", "20"));
        run(simulate);
        List<Object> open = new ArrayList<>(trial(window));
        if (!WINDOWS && !MAC && Files.isExecutable(Path.of("/usr/bin/xvfb-run"))) {
            open.addAll(0, List.of("/usr/bin/xvfb-run", "-a"));
        }
        Process process = start(open);
        if (process.waitFor(WINDOW_SECONDS, TimeUnit.SECONDS)) {
            System.out.println(
                    "The window did not open here, so the application will start more slowly than it could.");
        } else {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
            process.waitFor();
        }
        Set<String> lines = new LinkedHashSet<>();
        for (Path list : List.of(window, command)) {
            if (Files.exists(list)) {
                Files.readAllLines(list).stream()
                        .filter(line -> !line.contains(" source: "))
                        .forEach(line -> lines.add(line.replaceFirst(" id: \\d+", "")));
            }
        }
        Files.write(CLASSES, lines);
    }

    private static List<Object> trial(Path list) {
        return List.of(
                RUNTIME.resolve("bin/java"),
                "-XX:DumpLoadedClassList=" + list,
                "-Dspanwise.home=" + WORK.resolve("home"),
                "-jar",
                JAR);
    }

    /** Unlike an archive with the product's own classes, this one holds wherever the folder is put. */
    private static void archiveJdkClasses(Path runtime) throws Exception {
        run(List.of(
                runtime.resolve("bin/java"),
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + CLASSES,
                "-cp",
                WORK.resolve("none")));
    }

    private static List<Object> application(List<Object> common, String name) {
        return join(
                common, "--name", name, "--input", INPUT, "--main-jar", JAR.getFileName(), "--runtime-image", RUNTIME);
    }

    private static void windowsOrMac(List<Object> common) throws Exception {
        List<Object> command = join(application(common, "Spanwise"), "--dest", OUT, "--license-file", "LICENSE");
        command.addAll(List.of("--file-associations", "installer/file-type.properties"));
        command.addAll(List.of("--java-options", "-XX:MaxRAMPercentage=50"));
        if (WINDOWS) {
            command.addAll(List.of("--type", "msi", "--win-menu", "--win-dir-chooser"));
            command.addAll(List.of("--add-launcher", "spanwise-cli=installer/console.properties"));
        } else {
            command.addAll(List.of("--type", "dmg", "--mac-package-identifier", "org.spanwise"));
        }
        run(command);
    }

    private static void linux(List<Object> common, String version) throws Exception {
        Path linux = Path.of("installer", "linux");
        Path image = WORK.resolve("spanwise");
        run(join(application(common, "spanwise"), "--type", "app-image", "--dest", WORK));
        for (String file : List.of("bin/spanwise", "bin/speed-up", "lib/spanwise.desktop", "lib/spanwise.xml")) {
            Path copy = image.resolve(file);
            Files.copy(linux.resolve(copy.getFileName()), copy, StandardCopyOption.REPLACE_EXISTING);
            if (file.startsWith("bin")) {
                copy.toFile().setExecutable(true, false);
            }
        }
        if (Files.isExecutable(Path.of("/usr/bin/dpkg-deb"))) {
            List<Object> deb = join(common, "--type", "deb", "--name", "spanwise", "--app-image", image, "--dest", OUT);
            deb.addAll(
                    List.of("--resource-dir", linux, "--license-file", "LICENSE", "--linux-app-category", "science"));
            run(join(
                    deb,
                    "--linux-package-deps",
                    "libgtk-3-0, libxxf86vm1, libxtst6, libgl1, fontconfig, fonts-dejavu-core, fonts-liberation,"
                            + " fonts-ipafont-gothic"));
        }
        archiveJdkClasses(image.resolve("lib/runtime"));
        Path archive = OUT.resolve("spanwise-" + version + "-linux-" + System.getProperty("os.arch") + ".tar.gz");
        run(List.of("tar", "--owner=0", "--group=0", "-czf", archive, "-C", WORK, "spanwise"));
    }

    /** Both Windows and macOS take a 256-pixel PNG behind a short header. */
    private static Path icon() throws IOException {
        Path file = Path.of("resources/org/spanwise/ui/icon.png");
        byte[] png = Files.readAllBytes(file);
        if (WINDOWS) {
            ByteBuffer ico = ByteBuffer.allocate(22 + png.length).order(ByteOrder.LITTLE_ENDIAN);
            ico.putShort((short) 0).putShort((short) 1).putShort((short) 1).putInt(0);
            ico.putShort((short) 1).putShort((short) 32).putInt(png.length).putInt(22);
            return Files.write(WORK.resolve("icon.ico"), ico.put(png).array());
        }
        if (MAC) {
            ByteBuffer icns = ByteBuffer.allocate(16 + png.length);
            icns.put("icns".getBytes(StandardCharsets.US_ASCII)).putInt(16 + png.length);
            icns.put("ic08".getBytes(StandardCharsets.US_ASCII)).putInt(8 + png.length);
            return Files.write(WORK.resolve("icon.icns"), icns.put(png).array());
        }
        return file;
    }

    private static Path tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    private static List<Object> join(List<Object> first, Object... more) {
        List<Object> all = new ArrayList<>(first);
        all.addAll(List.of(more));
        return all;
    }

    private static Process start(List<Object> command) throws IOException {
        return new ProcessBuilder(command.stream().map(String::valueOf).toList())
                .redirectErrorStream(true)
                .redirectOutput(WORK.resolve("log.txt").toFile())
                .start();
    }

    private static void run(List<Object> command) throws Exception {
        if (start(command).waitFor() != 0) {
            System.out.write(Files.readAllBytes(WORK.resolve("log.txt")));
            throw new IOException("This step failed: " + command);
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (File file : files.sorted(Comparator.reverseOrder())
                        .map(Path::toFile)
                        .toList()) {
                    // The class archive is read-only, which stops Windows from deleting it.
                    if (WINDOWS) {
                        file.setWritable(true);
                    }
                    Files.delete(file.toPath());
                }
            }
        }
    }
}
