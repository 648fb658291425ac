package org.spanwise.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.Picture;
import org.spanwise.chart.export.PictureSize;
import org.spanwise.io.table.Table;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Numbers;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;

/** Lays the sections out as HTML that is also well-formed XML, which the PDF renderer needs. */
final class Html {
    /** A table of no more rows is never split between pages. */
    private static final int FEW_ROWS = 12;
    /** So many of the report's last rows stay together, so that its last page is not nearly empty. */
    private static final int CLOSING_ROWS = 22;

    private final StringBuilder out = new StringBuilder();
    private final BiFunction<Picture, PictureSize, String> markup;

    private String title = "";
    private @Nullable Part closing;

    private Html(BiFunction<Picture, PictureSize, String> markup) {
        this.markup = markup;
    }

    /**
     * The whole page.
     *
     * @param style rules that follow the report's own
     * @param markup the element that shows a picture
     */
    static String page(
            Project project, List<Section> sections, String style, BiFunction<Picture, PictureSize, String> markup) {
        Html html = new Html(markup);
        Scenario scenario = project.active();
        html.out
                .append("<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n");
        html.element("title", "", project.name() + " – planning report");
        html.out.append("<style>\n").append(styleSheet()).append(style).append("</style>\n</head>\n<body>\n");
        html.element("p", "kicker", "Optical network planning report");
        html.element("h1", "", project.name());
        html.element(
                "p",
                "caption",
                (project.scenarios().size() > 1 ? "Scenario " + scenario.name() + " · " : "")
                        + Numbers.count(scenario.topology().nodes().size(), "node") + " · "
                        + scenario.settings().channels().label()
                        + " · " + Assumptions.describe(scenario.settings())
                        + scenario.operation().caption(" · ") + " · "
                        + LocalDate.now(ZoneId.systemDefault()));
        html.closing = sections.stream()
                .flatMap(section -> section.parts().stream())
                .reduce((earlier, later) -> later)
                .orElse(null);
        for (int i = 0; i < sections.size(); i++) {
            html.section(sections.get(i), i);
            if (i == 0) {
                html.contents(sections);
            }
        }
        return html.out.append("</body>\n</html>\n").toString();
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Also blanks the characters that XML cannot hold. */
    static String escape(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private void open(String tag, String styleClass) {
        out.append('<')
                .append(tag)
                .append(styleClass.isBlank() ? "" : " class=\"" + styleClass.strip() + "\"")
                .append('>');
    }

    private void element(String tag, String styleClass, String text) {
        open(tag, styleClass);
        out.append(escape(text)).append("</").append(tag).append(tag.equals("td") ? ">" : ">\n");
    }

    private void contents(List<Section> sections) {
        out.append(IntStream.range(1, sections.size())
                .mapToObj(
                        i -> "<a href=\"#s" + i + "\">" + escape(sections.get(i).title()) + "</a>")
                .collect(Collectors.joining(" · ", "<p class=\"contents\">In this report: ", "</p>\n")));
        element(
                "p",
                "note",
                "Made with Spanwise. The numbers are in " + Report.WORKBOOK + ", and " + Report.PROJECT
                        + " reproduces them.");
    }

    private void section(Section section, int number) {
        out.append("<h2 id=\"s")
                .append(number)
                .append("\">")
                .append(escape(section.title()))
                .append("</h2>\n");
        title = section.title();
        section.parts().forEach(this::part);
    }

    private void part(Part part) {
        if (part instanceof Part.Heading heading) {
            element("h3", "", heading.text());
        } else if (part instanceof Part.Prose prose) {
            element("p", "lead", prose.text());
        } else if (part instanceof Part.Note note) {
            element("p", "note", note.text());
        } else if (part instanceof Part.Lead lead) {
            open("p", "lead");
            mixed(lead.finding().headline(), String.join(" ", lead.finding().details()));
            out.append("</p>\n");
        } else if (part instanceof Part.Bullets bullets) {
            open("ul", "");
            bullets.items().forEach(item -> element("li", "", item));
            out.append("</ul>\n");
        } else if (part instanceof Part.Tiles tiles) {
            tiles(tiles.tiles());
        } else if (part instanceof Part.Entries entries) {
            entries("entries", entries.entries());
        } else if (part instanceof Part.Terms terms) {
            entries("entries terms", terms.terms());
        } else if (part instanceof Part.Grid grid) {
            for (TableFit fit : TableFit.of(withoutBlankColumns(grid.table(), grid.mostRows()))) {
                grid(fit, grid.table().rows().size(), grid.equals(closing));
            }
        } else if (part instanceof Part.Gallery gallery) {
            gallery(gallery.pictures(), gallery.size());
        }
    }

    private void mixed(String bold, String plain) {
        out.append(bold.isEmpty() ? "" : "<b>" + escape(bold) + "</b> ").append(escape(plain));
    }

    private void tiles(List<Part.Entry> tiles) {
        out.append("<table class=\"tiles\"><tr>");
        for (Part.Entry tile : tiles) {
            open("td", "");
            mixed(tile.bold(), tile.label());
            out.append("</td>");
        }
        out.append("</tr></table>\n");
    }

    private void entries(String styleClass, List<Part.Entry> entries) {
        open("table", styleClass);
        for (Part.Entry entry : entries) {
            open("tr", "");
            element("th", "", entry.label());
            open("td", "");
            mixed(entry.bold(), entry.plain());
            out.append("</td></tr>\n");
        }
        out.append("</table>\n");
    }

    private void gallery(List<Picture> pictures, PictureSize size) {
        int abreast = size.equals(Part.Gallery.HALF) ? 2 : 1;
        for (int i = 0; i < pictures.size(); i += abreast) {
            open("div", "pictures");
            pictures.stream().skip(i).limit(abreast).forEach(picture -> out.append(markup.apply(picture, size)));
            out.append("</div>\n");
        }
    }

    private static Table withoutBlankColumns(Table table, int mostRows) {
        List<List<Table.Cell>> rows = table.rows().stream().limit(mostRows).toList();
        List<Integer> kept = IntStream.range(0, table.columns().size())
                .filter(c -> rows.stream().anyMatch(row -> !row.get(c).equals(new Table.Text(""))))
                .boxed()
                .toList();
        return TableFit.only(new Table(table.title(), table.columns(), rows), kept);
    }

    private void grid(TableFit fit, int allRows, boolean closes) {
        Table table = fit.table();
        List<List<Table.Cell>> rows = table.rows();
        List<Table.Column> columns = table.columns();
        IntPredicate numeric = c -> rows.stream().anyMatch(row -> row.get(c) instanceof Table.Amount);
        List<String> styles = IntStream.range(0, columns.size())
                .mapToObj(c -> numeric.test(c) ? "number" : c > 0 && numeric.test(c - 1) ? "apart" : "")
                .toList();
        open(
                "div",
                closes && rows.size() <= CLOSING_ROWS
                        ? "wide together joined"
                        : rows.size() <= FEW_ROWS ? "wide together" : "wide");
        if (!table.title().equals(title)) {
            element("h3", "", table.title());
        }
        open("table", fit.dense() ? "data dense" : "data");
        out.append("<thead><tr>");
        for (int c = 0; c < columns.size(); c++) {
            open("th", styles.get(c));
            out.append(escape(columns.get(c).name()));
            out.append(
                            columns.get(c).unit().isEmpty()
                                    ? ""
                                    : " <span>" + escape(columns.get(c).unit()) + "</span>")
                    .append("</th>");
        }
        out.append("</tr></thead>\n<tbody>\n");
        for (int r = 0; r < rows.size(); r++) {
            if (closes && r > 0 && r == rows.size() - CLOSING_ROWS) {
                out.append("</tbody><tbody class=\"together\">\n");
            }
            row(fit, r, styles);
        }
        out.append("</tbody></table>\n");
        if (rows.size() < allRows) {
            element(
                    "p",
                    "note",
                    "The first " + rows.size() + " of " + allRows + " rows; " + Report.WORKBOOK + " has them all.");
        }
        out.append("</div>\n");
    }

    private void row(TableFit fit, int index, List<String> styles) {
        open("tr", index % 2 == 1 ? "shaded" : "");
        for (int c = 0; c < styles.size(); c++) {
            String text = fit.table()
                    .columns()
                    .get(c)
                    .show(fit.table().rows().get(index).get(c));
            element(
                    "td",
                    styles.get(c)
                            + (fit.staysOnOneLine(c, text)
                                    ? " short"
                                    : TableFit.hasOverlongWord(text) ? " overlong" : ""),
                    text);
        }
        out.append("</tr>\n");
    }
}
