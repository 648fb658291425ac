package org.spanwise.io.importers;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spanwise.io.text.Row;

/** A sheet of GNPy's workbook, whose header lies somewhere in its first rows. */
record GnpySheet(Sheet sheet, int headerIndex) {
    static Optional<GnpySheet> find(Source source, String name, String firstHeading) {
        return source.sheets().stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name))
                .flatMap(sheet -> IntStream.range(0, sheet.top().size()).mapToObj(i -> new GnpySheet(sheet, i)))
                .filter(found -> !found.columns(firstHeading).isEmpty())
                .findFirst();
    }

    List<Row> rows() {
        return sheet.rows().subList(headerIndex + 1, sheet.rows().size());
    }

    /** The columns whose heading is this, perhaps with a unit after it. */
    List<Integer> columns(String heading) {
        Row header = sheet.rows().get(headerIndex);
        return IntStream.range(0, header.cells().size())
                .filter(i -> header.cell(i).split("\\(", -1)[0].strip().equalsIgnoreCase(heading))
                .boxed()
                .toList();
    }

    /** -1 if there is none. */
    int column(String heading) {
        return columns(heading).stream().findFirst().orElse(-1);
    }

    /** The column under the label "east" or "west"; with no labels, east comes first. -1 if there is none. */
    int column(String heading, boolean west) {
        Row labels = headerIndex == 0 ? new Row(0, List.of()) : sheet.rows().get(headerIndex - 1);
        List<Integer> columns = columns(heading);
        if (labels.cells().stream().noneMatch(label -> label.matches("(?is)west.*"))) {
            return columns.stream().skip(west ? 1 : 0).findFirst().orElse(-1);
        }
        return columns.stream()
                .filter(column -> west
                        == IntStream.iterate(column, i -> i >= 0, i -> i - 1)
                                .mapToObj(labels::cell)
                                .filter(label -> label.matches("(?is)(east|west).*"))
                                .findFirst()
                                .orElse("")
                                .matches("(?is)west.*"))
                .findFirst()
                .orElse(-1);
    }
}
