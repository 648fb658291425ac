package org.spanwise.io.importers;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.Imported;
import org.spanwise.io.NetworkReader;
import org.spanwise.model.Numbers;
import org.spanwise.model.Topology;

/** Short ways to import text, fixtures and made-up workbooks, and to look at the result. */
final class Imports {
    static final Path FIXTURES = Path.of("src/test/resources/io");

    private Imports() {}

    static Imported of(byte[] bytes) {
        return Importers.network(bytes, "test", ImportOptions.DEFAULTS);
    }

    static Imported of(String text) {
        return of(text, ImportOptions.DEFAULTS);
    }

    static Imported of(String text, ImportOptions options) {
        return Importers.network(text.getBytes(StandardCharsets.UTF_8), "test", options);
    }

    static Imported fixture(String name) {
        return NetworkReader.read(FIXTURES.resolve(name), ImportOptions.DEFAULTS);
    }

    static String text(String fixture) throws IOException {
        return Files.readString(FIXTURES.resolve(fixture));
    }

    static Topology topology(Imported imported) {
        return imported.project().active().topology();
    }

    /** Such as "Alba – Brae 120", without the cable's name. */
    static List<String> links(Imported imported) {
        Topology topology = topology(imported);
        return topology.links().stream()
                .map(link -> topology.label(link.from(), link.to()) + " " + Numbers.plain(link.lengthKm()))
                .toList();
    }

    static String warnings(Imported imported) {
        return String.join("\n", imported.warnings());
    }

    /** Each sheet is its name, then a line for each row with bars between the cells. */
    static byte[] workbook(boolean xlsx, String... sheets) throws IOException {
        try (Workbook workbook = WorkbookFactory.create(xlsx)) {
            for (String text : sheets) {
                List<String> lines = text.lines().toList();
                var sheet = workbook.createSheet(lines.get(0));
                for (int r = 1; r < lines.size(); r++) {
                    var row = sheet.createRow(r - 1);
                    String[] cells = lines.get(r).split("\\|", -1);
                    for (int c = 0; c < cells.length; c++) {
                        if (cells[c].matches("-?[\\d.]+")) {
                            row.createCell(c).setCellValue(Double.parseDouble(cells[c]));
                        } else if (cells[c].startsWith("=")) {
                            row.createCell(c).setCellFormula(cells[c].substring(1));
                        } else {
                            row.createCell(c).setCellValue(cells[c]);
                        }
                    }
                }
            }
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }
}
