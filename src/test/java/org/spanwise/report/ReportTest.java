package org.spanwise.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spanwise.Networks;
import org.spanwise.chart.export.PictureSize;
import org.spanwise.design.Design;
import org.spanwise.io.ProjectFile;
import org.spanwise.io.table.Table;
import org.spanwise.model.Demand;
import org.spanwise.model.InputException;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.network.Commissioning;
import org.spanwise.study.Studies;
import org.spanwise.study.SweptSetting;
import org.spanwise.study.Variant;
import org.spanwise.study.Variants;
import org.spanwise.work.Job;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes one report with awkward names and every what-if study, and reads its files back. */
class ReportTest {
    private static final List<String> NAMES = List.of("<script>", "=1+1", "A&B \"x\"", "Cádiz", "東京");
    private static final Variants VARIANTS = Variants.of(List.of(Strategy.FLP, Strategy.FRP));
    private static final Studies STUDIES = new Studies();

    @TempDir
    private static Path folder;

    private static Project project;
    private static WhatIf whatIf;
    private static List<String> warnings;

    @BeforeAll
    static void write() {
        Scenario plain = Networks.withChannels(Networks.scenario("AB 150", "BC 70", "CD 240", "DE 90", "EA 60"), 8);
        Topology topology = plain.topology();
        Scenario named = plain.withTopology(topology.withNodes(topology.nodes().stream()
                        .map(node -> new Node(node.id(), NAMES.get(node.id()), node.position(), true, 0))
                        .toList()))
                .withDemands(List.of(new Demand(0, 3, 400)));
        Scenario other = named.withName("<i>").withSettings(named.settings().with(Setting.MAX_SPAN_KM, 100));
        project = new Project("</title><b>", "<img src='x'/>", List.of(named, other), 0);
        Job job = Job.unwatched();
        Variant first = VARIANTS.all().get(0);
        whatIf = new WhatIf(
                Optional.empty(),
                Optional.of(STUDIES.sweep(
                        named, SweptSetting.named(named.settings(), "nf-C"), List.of(4.0, 6.0), VARIANTS, job)),
                Optional.of(STUDIES.cuts(named, first, job)),
                Optional.empty(),
                Optional.of(STUDIES.advise(named, first, 1, job)));
        warnings = Report.write(project, STUDIES, VARIANTS, whatIf, folder, job);
    }

    @Test
    void theWorkbooksNumbersAreTheResults() throws IOException {
        try (Workbook workbook = workbook()) {
            assertThat(column(workbook.getSheet("Throughput"), "Throughput (Tb/s)"))
                    .isEqualTo(STUDIES.blocking(project.active(), VARIANTS, Job.unwatched()).results().stream()
                            .map(result -> result.throughput().tbps())
                            .toList());
            assertThat(column(workbook.getSheet("Amplifier settings"), "Total output (dBm)"))
                    .containsExactlyInAnyOrderElementsOf(
                            STUDIES.power(project.active(), VARIANTS.strategies(), Job.unwatched()).results().stream()
                                    .flatMap(result -> result.links().stream())
                                    .flatMap(link -> Stream.of(
                                                    link.link().from(),
                                                    link.link().to())
                                            .flatMap(start ->
                                                    new Commissioning(project.active()).from(start, link).stream()))
                                    .map(row -> row.setting().outputDbm())
                                    .toList());
        }
    }

    @Test
    void theProjectFileReproducesEveryCellOfTheWorkbook() throws IOException {
        Project saved = ProjectFile.read(folder.resolve(Report.PROJECT));
        assertThat(saved).isEqualTo(project);
        List<Table> tables = new Contents(saved, new Studies(), VARIANTS, whatIf, new Job(1, progress -> {}))
                .sections().stream()
                        .flatMap(section -> section.sheets().stream())
                        .toList();
        try (Workbook workbook = workbook()) {
            assertThat(workbook.getNumberOfSheets()).isEqualTo(tables.size());
            for (int i = 0; i < tables.size(); i++) {
                assertThat(rows(workbook.getSheetAt(i)))
                        .as(tables.get(i).title())
                        .isEqualTo(tables.get(i).rows());
            }
        }
    }

    @Test
    void thePageOpensWithTheOverviewAndHasEachStudy() throws Exception {
        Document page = page();
        assertThat(elements(page, "h2").map(Element::getTextContent))
                .containsExactly(
                        "Overview",
                        "Findings",
                        "Lines: levels",
                        "Lines: span",
                        "Lines: lengths",
                        "Lines: amplifiers",
                        "Capacity: blocking",
                        "Capacity: lightpaths",
                        "Capacity: cuts",
                        "Capacity: advice",
                        "Design",
                        "Design: placement",
                        "Compare: scenarios",
                        "Compare: sweep",
                        "The network",
                        "Assumptions and limits",
                        "Appendix: link by link");
        List<String> bold = elements(page, "b").map(Element::getTextContent).toList();
        Design best = STUDIES.design(project.active(), VARIANTS.strategies(), Job.unwatched())
                .best();
        assertThat(bold.get(0)).startsWith("Use " + best.strategy().label() + ": it places all 400 Gb/s");
        assertThat(bold.get(1)).as("the first tile").isEqualTo(Numbers.fixed(best.cost(), 1) + " placeholder cost");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(Report.PDF).toFile())) {
            PDFTextStripper firstPage = new PDFTextStripper();
            firstPage.setEndPage(1);
            assertThat(firstPage.getText(pdf).replaceAll("\\s+", " ")).contains("Overview", "What limits");
        }
        assertThat(page.getDocumentElement().getTextContent())
                .contains(
                        "--sweep nf-C=4:6:2 --cuts --advice",
                        "<i> differs from Base in “Maximum span” (100 km against 80 km)");
    }

    @Test
    void namesStayTextInThePageWhichHoldsAllItShows() throws Exception {
        Document page = page();
        assertThat(page.getDocumentElement().getTextContent())
                .contains(NAMES)
                .contains(project.name(), project.notes(), "<i>");
        assertThat(Stream.of("script", "i", "link").flatMap(tag -> elements(page, tag)))
                .isEmpty();
        for (Element image : elements(page, "img").toList()) {
            String source = image.getAttribute("src");
            assertThat(source).startsWith("data:image/svg+xml;base64,");
            Document svg = xml(Base64.getDecoder().decode(source.substring(source.indexOf(',') + 1)));
            assertThat(elements(svg, "path")).isNotEmpty();
            assertThat(elements(svg, "script")).isEmpty();
        }
    }

    @Test
    void namesStayTextInThePdf() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(Report.PDF).toFile())) {
            boolean japanese = warnings.stream().noneMatch(warning -> warning.contains("U+6771"));
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(NAMES.subList(0, japanese ? 5 : 4))
                    .contains(project.name());
            assertThat(pdf.getDocumentCatalog()
                            .getDocumentOutline()
                            .getFirstChild()
                            .getTitle())
                    .isEqualTo("Overview");
            List<PDAnnotation> links = new ArrayList<>();
            for (PDPage page : pdf.getPages()) {
                links.addAll(page.getAnnotations());
            }
            PDFTextStripper target = new PDFTextStripper();
            PDAnnotationLink last = (PDAnnotationLink) links.get(links.size() - 1);
            target.setStartPage(((PDPageDestination) last.getDestination()).retrievePageNumber() + 1);
            target.setEndPage(target.getStartPage());
            assertThat(target.getText(pdf).lines()).contains("Appendix: link by link");
        }
    }

    @Test
    void namesStayTextInTheWorkbook() throws IOException {
        try (Workbook workbook = workbook()) {
            assertThat(rows(workbook.getSheet("Link power")))
                    .extracting(row -> row.get(0))
                    .containsExactlyElementsOf(IntStream.range(0, 5)
                            .mapToObj(i -> new Table.Text(NAMES.get(i) + " – " + NAMES.get((i + 1) % 5)))
                            .toList());
        }
    }

    @Test
    void everyPictureOfThePageIsAlsoAFileInEachFormat() throws Exception {
        long pictures = elements(page(), "img").count();
        Path charts = folder.resolve("charts");
        for (String extension : List.of(".png", ".svg", ".pdf")) {
            assertThat(charts.toFile().list((parent, name) -> name.endsWith(extension)))
                    .hasSize((int) pictures);
        }
        assertThat(ImageIO.read(charts.resolve("span-gsnr.png").toFile()).getWidth())
                .isEqualTo(PictureSize.PAGE.widthPx());
        assertThat(xml(Files.readAllBytes(charts.resolve("map.svg")))
                        .getDocumentElement()
                        .getTextContent())
                .contains(project.name());
    }

    @Test
    void aCancelledReportLeavesTheEarlierOneAsItWas(@TempDir Path other) throws IOException {
        Files.writeString(other.resolve(Report.HTML), "earlier");
        List<Job> job = new ArrayList<>();
        job.add(Job.onAllCores(progress -> {
            if (progress.stage().equals("Drawing charts") && progress.done() > 0) {
                job.get(0).cancel();
            }
        }));
        assertThatThrownBy(() -> Report.write(project, STUDIES, VARIANTS, WhatIf.NONE, other, job.get(0)))
                .isInstanceOf(CancellationException.class);
        assertThat(other.toFile().list()).containsExactly(Report.HTML);
        assertThat(other.resolve(Report.HTML)).hasContent("earlier");
    }

    @Test
    void aFolderThatCannotBeMadeIsRefusedBeforeAnyWork() {
        Job job = Job.onAllCores(progress -> {
            throw new AssertionError(progress);
        });
        assertThatThrownBy(() -> Report.write(project, STUDIES, VARIANTS, WhatIf.NONE, folder.resolve(Report.PDF), job))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a file of that name is in the way");
    }

    private static Workbook workbook() throws IOException {
        return WorkbookFactory.create(folder.resolve(Report.WORKBOOK).toFile(), null, true);
    }

    /** A formula is neither text nor a number, and fails the test. */
    private static List<List<Table.Cell>> rows(Sheet sheet) {
        return IntStream.rangeClosed(1, sheet.getLastRowNum())
                .mapToObj(r -> Table.row(IntStream.range(0, sheet.getRow(0).getLastCellNum())
                        .mapToObj(c -> value(sheet.getRow(r).getCell(c)))
                        .toArray()))
                .toList();
    }

    private static Object value(Cell cell) {
        if (cell == null) {
            return "";
        }
        assertThat(cell.getCellType()).isIn(CellType.NUMERIC, CellType.STRING);
        return cell.getCellType() == CellType.NUMERIC ? cell.getNumericCellValue() : cell.getStringCellValue();
    }

    private static List<Double> column(Sheet sheet, String heading) {
        int column = IntStream.range(0, sheet.getRow(0).getLastCellNum())
                .filter(c -> heading.equals(value(sheet.getRow(0).getCell(c))))
                .findFirst()
                .orElseThrow();
        return rows(sheet).stream()
                .map(row -> ((Table.Amount) row.get(column)).value())
                .toList();
    }

    private static Document page() throws Exception {
        return xml(Files.readAllBytes(folder.resolve(Report.HTML)));
    }

    private static Document xml(byte[] bytes) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(new ByteArrayInputStream(bytes));
    }

    private static Stream<Element> elements(Document document, String tag) {
        NodeList found = document.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }
}
