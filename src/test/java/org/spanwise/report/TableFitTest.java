package org.spanwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanwise.Networks;
import org.spanwise.io.table.Table;
import org.spanwise.model.Project;
import org.spanwise.work.Job;

class TableFitTest {
    private static Table wide(int columns) {
        return new Table(
                "Wide",
                IntStream.range(0, columns)
                        .mapToObj(c -> Table.Column.text("Column" + c))
                        .toList(),
                Collections.nCopies(
                        40,
                        Table.row(IntStream.range(0, columns)
                                .mapToObj(c -> c == 0 ? "Osaka – Mönchengladbach" : "Yokohama")
                                .toArray())));
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 11, 30})
    void noWordIsBrokenOrCutOffAndTheLastPageIsNotNearlyEmpty(int columns) throws IOException {
        Section section =
                new Section("Test").add(new Part.Grid(wide(columns), 100)).add(new Part.Grid(wide(2), 100));
        try (PDDocument pdf = Loader.loadPDF(Pdf.of(
                Project.of("Test", Networks.topology("AB 80")),
                List.of(section),
                new ArrayList<>(),
                Job.unwatched()))) {
            List<Float> rightEdges = new ArrayList<>();
            PDFTextStripper reader = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    rightEdges.add(letter.getEndX());
                    super.processTextPosition(letter);
                }
            };
            List<String> words = List.of(reader.getText(pdf).split("\\s+", -1));
            assertThat(Collections.frequency(words, "Yokohama")).isEqualTo(40 * columns);
            assertThat(Collections.frequency(words, "Mönchengladbach"))
                    .isEqualTo(40 * (TableFit.of(wide(columns)).size() + 1));
            // A4 less the margin of 17 mm, in points.
            assertThat(Collections.max(rightEdges)).isLessThan(549);
            reader.setStartPage(pdf.getNumberOfPages());
            assertThat(reader.getText(pdf).lines().count()).isGreaterThan(20);
        }
    }
}
