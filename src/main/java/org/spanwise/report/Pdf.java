package org.spanwise.report;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.DefaultObjectDrawerFactory;
import com.openhtmltopdf.util.XRLog;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanwise.chart.Picture;
import org.spanwise.model.Project;
import org.spanwise.work.Job;

/** Prints the report's HTML to A4 pages, with the pictures drawn as vectors. */
final class Pdf {
    private static final String FOOTER = """
            @page {
              @bottom-left { content: element(footer); }
              @bottom-right { content: counter(page) " / " counter(pages); font: 8pt FAMILIES; color: #59636e; }
            }
            body { font-family: FAMILIES; }
            .footer { position: running(footer); font-size: 8pt; color: #59636e; }
            """;

    static final int TEXT_WIDTH_PX = 662;
    // CSS pixels to a painter's unit of 1/96 inch.
    private static final double SCALE = TEXT_WIDTH_PX / (96.0 * Part.Gallery.WIDE.widthPx() / Part.Gallery.WIDE.dpi());

    private Pdf() {}

    private static int cssPixels(int picturePixels) {
        return picturePixels * TEXT_WIDTH_PX / Part.Gallery.WIDE.widthPx();
    }

    /** Adds a warning if no font has some of the text's characters. */
    static byte[] of(Project project, List<Section> sections, List<String> warnings, Job job) {
        List<Picture> pictures = new ArrayList<>();
        String html = Html.page(project, sections, FOOTER, (picture, size) -> {
            pictures.add(picture);
            return "<object type=\"picture\" data-index=\"" + (pictures.size() - 1) + "\" style=\"width: "
                    + cssPixels(size.widthPx()) + "px; height: " + cssPixels(size.heightPx())
                    + "px\"></object>";
        });
        PdfFonts fonts = new PdfFonts(html);
        fonts.warning().ifPresent(warnings::add);
        String bookmarks = IntStream.range(0, sections.size())
                .mapToObj(i -> "<bookmark name=\"" + Html.escape(sections.get(i).title()) + "\" href=\"#s" + i + "\"/>")
                .collect(Collectors.joining("", "<bookmarks>", "</bookmarks>"));
        html = html.replace(FOOTER, FOOTER.replace("FAMILIES", fonts.families()))
                .replace(
                        "</head>\n<body>",
                        bookmarks + "</head>\n<body><div class=\"footer\">" + Html.escape(project.name()) + "</div>");

        XRLog.setLoggingEnabled(false);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PdfRendererBuilder builder = new PdfRendererBuilder();
        fonts.addTo(builder);
        builder.useUnicodeLineBreaker(new LineBreaks());
        builder.useObjectDrawerFactory(drawers(pictures, job));
        builder.useExternalResourceAccessControl(
                (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        builder.withHtmlContent(html, null).withProducer("Spanwise").toStream(bytes);
        try {
            builder.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static DefaultObjectDrawerFactory drawers(List<Picture> pictures, Job job) {
        DefaultObjectDrawerFactory factory = new DefaultObjectDrawerFactory();
        factory.registerDrawer("picture", (element, x, y, widthDots, heightDots, device, context, dotsPerPixel) -> {
            int index = Integer.parseInt(element.getAttribute("data-index"));
            job.report("Printing the report", index, pictures.size());
            float width = (float) (widthDots / dotsPerPixel);
            float height = (float) (heightDots / dotsPerPixel);
            device.drawWithGraphics((float) x, (float) y, width, height, graphics -> {
                // With no fonts to map to, lettering becomes outlines, which hold any script.
                ((PdfBoxGraphics2D) graphics).setFontTextDrawer(new PdfBoxGraphics2DFontTextDrawer());
                graphics.clip(new Rectangle2D.Float(0, 0, width, height));
                graphics.scale(SCALE, SCALE);
                pictures.get(index).painter().paint(graphics, width / SCALE, height / SCALE);
            });
            return Map.of();
        });
        return factory;
    }
}
