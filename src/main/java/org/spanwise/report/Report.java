package org.spanwise.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spanwise.chart.Picture;
import org.spanwise.chart.export.PictureFormat;
import org.spanwise.chart.export.PictureSize;
import org.spanwise.chart.export.Pictures;
import org.spanwise.io.AtomicFile;
import org.spanwise.io.ProjectFile;
import org.spanwise.io.table.TableWriter;
import org.spanwise.model.Project;
import org.spanwise.study.Studies;
import org.spanwise.study.Variants;
import org.spanwise.work.Job;

/** Writes the report on a project's active scenario into a folder. */
public final class Report {
    public static final String HTML = "report.html";
    public static final String PDF = "report.pdf";
    static final String WORKBOOK = "results.xlsx";
    static final String PROJECT = "project" + ProjectFile.EXTENSION;
    private static final String CHARTS = "charts";
    private static final String BROWSER_FONTS = "body { font-family: 'Segoe UI', Helvetica, Arial, sans-serif; }\n";

    private record Shown(Picture picture, PictureSize size) {}

    /** A picture as the page shows it, and in each format by file name. */
    private record Drawn(String markup, Map<String, byte[]> files, List<String> warnings) {}

    private Report() {}

    /** What is in the folder already that a report would replace. */
    public static List<String> inTheWay(Path folder) {
        return Stream.of(HTML, PDF, WORKBOOK, PROJECT, CHARTS)
                .filter(name -> Files.exists(folder.resolve(name)))
                .toList();
    }

    /**
     * Returns the warnings on the results and the fonts. Nothing is written until everything has been computed and drawn,
     * so a job that is cancelled leaves an earlier report as it was.
     */
    public static List<String> write(
            Project project, Studies studies, Variants variants, WhatIf whatIf, Path folder, Job job) {
        // A folder that cannot be made should not cost the wait.
        AtomicFile.makeFolder(folder);
        Contents contents = new Contents(project, studies, variants, whatIf, job);
        List<Section> sections = contents.sections();
        List<Shown> shown = sections.stream()
                .flatMap(section -> section.parts().stream())
                .flatMap(part -> part instanceof Part.Gallery gallery
                        ? gallery.pictures().stream().map(picture -> new Shown(picture, gallery.size()))
                        : Stream.<Shown>empty())
                .toList();
        List<Drawn> drawn = job.map("Drawing charts", shown, Report::draw);
        List<String> warnings = new ArrayList<>(contents.warnings());
        drawn.stream().flatMap(each -> each.warnings.stream()).distinct().forEach(warnings::add);
        String html = "<!DOCTYPE html>\n"
                + Html.page(
                        project,
                        sections,
                        BROWSER_FONTS,
                        (picture, size) -> drawn.get(shown.indexOf(new Shown(picture, size))).markup);
        byte[] pdf = Pdf.of(project, sections, warnings, job);

        job.report("Saving the report", 0, 0);
        AtomicFile.makeFolder(folder.resolve(CHARTS));
        TableWriter.write(
                sections.stream().flatMap(section -> section.sheets().stream()).toList(), folder.resolve(WORKBOOK));
        AtomicFile.write(folder.resolve(PDF), pdf);
        AtomicFile.write(folder.resolve(HTML), html.getBytes(StandardCharsets.UTF_8));
        ProjectFile.write(project, folder.resolve(PROJECT));
        drawn.forEach(each -> each.files.forEach(
                (name, bytes) -> AtomicFile.write(folder.resolve(CHARTS).resolve(name), bytes)));
        return warnings;
    }

    private static Drawn draw(Shown shown) {
        Picture picture = shown.picture;
        boolean half = shown.size.equals(Part.Gallery.HALF);
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (PictureFormat format : PictureFormat.values()) {
            files.put(
                    picture.fileName() + "." + format.extension(),
                    Pictures.bytes(picture, format, half ? PictureSize.PAGE : shown.size));
        }
        // As an image of its own, each SVG keeps its ids to itself.
        String svg = Base64.getEncoder().encodeToString(Pictures.bytes(picture, PictureFormat.SVG, shown.size));
        String markup = "<img" + (half ? " class=\"half\"" : "") + " alt=\"" + Html.escape(picture.title())
                + "\" src=\"data:image/svg+xml;base64," + svg + "\"/>";
        return new Drawn(markup, files, Pictures.warnings(picture, shown.size));
    }
}
