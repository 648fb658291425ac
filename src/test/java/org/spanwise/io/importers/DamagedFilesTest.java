package org.spanwise.io.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.ProjectFile;
import org.spanwise.model.InputException;
import org.spanwise.model.Limits;
import org.spanwise.model.Project;
import org.spanwise.model.Topology;

class DamagedFilesTest {
    private static final int MUTATIONS = Integer.getInteger("spanwise.mutations", 150);
    private static final List<String> SPLINTERS = List.of(
            "-",
            "0",
            "1e999",
            "NaN",
            "null",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            "\"",
            "<",
            ">",
            ",",
            ";",
            "\n",
            "\t",
            " ",
            "#",
            "&#0;",
            "&#x110000;",
            "99999999999",
            "[null]",
            "é",
            ".",
            "0.00001");

    static Stream<Path> fixtures() throws IOException {
        return Files.list(Imports.FIXTURES).sorted();
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void aMutatedFileGivesANetworkOrARefusal(Path fixture) throws IOException {
        String whole = Files.readString(fixture, StandardCharsets.ISO_8859_1);
        Topology topology = Imports.topology(Imports.fixture("ring.csv"));
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < MUTATIONS; i++) {
            StringBuilder text = new StringBuilder(whole);
            for (int n = random.nextInt(3); n >= 0 && !text.isEmpty(); n--) {
                mutate(text, random);
            }
            byte[] bytes = text.toString().getBytes(StandardCharsets.ISO_8859_1);
            refused += refuses(text, () -> {
                Project project = Imports.of(bytes).project();
                assertThat(ProjectFile.parse(ProjectFile.toBytes(project))).isEqualTo(project);
            });
            refuses(text, () -> Importers.demands(bytes, topology));
            refuses(text, () -> Importers.columns(bytes, ImportOptions.DEFAULTS));
        }
        assertThat(refused).isStrictlyBetween(0, MUTATIONS);
    }

    private static int refuses(CharSequence text, Runnable reading) {
        try {
            reading.run();
            return 0;
        } catch (InputException e) {
            assertThat(e.getMessage()).as("%s", text).isNotBlank().doesNotContain("Exception", "java.", "[Source");
            return 1;
        } catch (RuntimeException e) {
            throw new AssertionError(text.toString(), e);
        }
    }

    private static void mutate(StringBuilder text, Random random) {
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + 1 + random.nextInt(12));
        String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
        List<java.util.regex.MatchResult> words =
                Pattern.compile("[\\w.-]+").matcher(text.toString()).results().toList();
        switch (words.isEmpty() ? 0 : random.nextInt(7)) {
            case 0 -> text.setLength(at);
            case 1 -> text.delete(at, end);
            case 2 -> text.insert(at, splinter);
            case 3 -> text.setCharAt(at, (char) random.nextInt(256));
            case 4 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
            default -> {
                var word = words.get(random.nextInt(words.size()));
                text.replace(
                        word.start(),
                        word.end(),
                        random.nextBoolean()
                                ? splinter
                                : words.get(random.nextInt(words.size())).group());
            }
        }
    }

    @Test
    void externalEntitiesAndDtdsAreNeverRead(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "hidden");
        Path dtd = Files.writeString(folder.resolve("entities.dtd"), "<!ENTITY x \"hidden\">");
        String graph = "<graphml><graph><node id='a'><data key='label'>&x;</data></node></graph></graphml>";
        assertThatThrownBy(() -> Imports.of("<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]>" + graph))
                .hasMessageContaining("never read");
        String external = "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>";
        assertThatThrownBy(() -> Imports.of(external + graph)).hasMessageContaining("not well-formed");
        assertThat(Imports.topology(Imports.of(external + graph.replace("&x;", "plain")))
                        .node(1)
                        .name())
                .isEqualTo("plain");
    }

    @Test
    void filesOfAnotherKindAreRefused() throws IOException {
        assertThatThrownBy(() -> Imports.of(" \n")).hasMessage("The file is empty.");
        assertThatThrownBy(() -> Imports.of("%PDF-1.7\n1 0 obj")).hasMessageContaining("not a network file");
        assertThatThrownBy(() -> Imports.of("{\"Edfa\": []}")).hasMessageContaining("This JSON holds no network");
        assertThatThrownBy(() -> Imports.of("<html><body/></html>")).hasMessageContaining("not <html>");
        byte[] workbook = Imports.workbook(true, "Links\nfrom|to|km\nA|B|5");
        assertThatThrownBy(() -> Imports.of(Arrays.copyOf(workbook, workbook.length / 2)))
                .hasMessageContaining("cut short");
    }

    @Test
    void theLimitsAreNamed() throws IOException {
        assertThatThrownBy(() -> Imports.of("graph [" + " a [".repeat(70))).hasMessageContaining("64 levels");
        assertThatThrownBy(() -> Imports.of("<graphml>" + "<a>".repeat(70))).hasMessageContaining("64 levels");
        assertThatThrownBy(() -> Imports.of("A B 5\n".repeat(Limits.LINKS + 1)))
                .hasMessage("Too many links: 20,001. The limit is 20,000.");
        assertThatThrownBy(() -> Imports.of(IntStream.rangeClosed(1, Limits.NODES)
                        .mapToObj(i -> "0 " + i + " 5\n")
                        .collect(Collectors.joining())))
                .hasMessage("Too many nodes: 5,001. The limit is 5,000.");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(new byte[Limits.FILE_BYTES + 1]);
        }
        assertThatThrownBy(() -> Imports.of(packed.toByteArray()))
                .hasMessageContaining("too large when unpacked. The limit is 50 MB.");
    }
}
