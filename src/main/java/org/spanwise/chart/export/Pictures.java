package org.spanwise.chart.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.spanwise.chart.Picture;
import org.spanwise.io.AtomicFile;

/** Turns pictures into files. */
public final class Pictures {
    private static final float POINTS_PER_UNIT = 72f / 96;
    private static final double INCHES_PER_METER = 1 / 0.0254;

    private Pictures() {}

    /** Writes the whole file or none of it, and returns the {@link #warnings}. */
    public static List<String> save(Picture picture, PictureFormat format, PictureSize size, Path file) {
        AtomicFile.write(file, bytes(picture, format, size));
        return warnings(picture, size);
    }

    public static byte[] bytes(Picture picture, PictureFormat format, PictureSize size) {
        try {
            return switch (format) {
                case PNG -> png(image(picture, size), size.dpi());
                case SVG ->
                    SvgGraphics.of(picture, size)
                            .document(picture.title(), size)
                            .getBytes(StandardCharsets.UTF_8);
                case PDF -> pdf(picture, size);
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Names the characters in the picture that none of this computer's fonts can draw. */
    public static List<String> warnings(Picture picture, PictureSize size) {
        String missing = SvgGraphics.of(picture, size).missingCharacters();
        return missing.isEmpty()
                ? List.of()
                : List.of(picture.title() + ": no font on this computer has " + missing
                        + ". Such characters show as boxes until a font that has them is installed.");
    }

    public static BufferedImage image(Picture picture, PictureSize size) {
        BufferedImage image = new BufferedImage(size.widthPx(), size.heightPx(), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(size.scale(), size.scale());
        paint(picture, size, g);
        g.dispose();
        return image;
    }

    static void paint(Picture picture, PictureSize size, Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setColor(Color.WHITE);
        g.fill(new Rectangle2D.Double(0, 0, size.width(), size.height()));
        picture.painter().paint(g, size.width(), size.height());
    }

    private static byte[] png(BufferedImage image, int dpi) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        IIOMetadataNode density = new IIOMetadataNode("pHYs");
        String perMeter = String.valueOf(Math.round(dpi * INCHES_PER_METER));
        density.setAttribute("pixelsPerUnitXAxis", perMeter);
        density.setAttribute("pixelsPerUnitYAxis", perMeter);
        density.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(density);
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    /** Text is drawn as outlines, which keeps every script without embedding a font. */
    private static byte[] pdf(Picture picture, PictureSize size) throws IOException {
        float width = (float) size.width();
        float height = (float) size.height();
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(width * POINTS_PER_UNIT, height * POINTS_PER_UNIT));
            document.addPage(page);
            document.getDocumentInformation().setTitle(picture.title());
            PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, width, height);
            paint(picture, size, g);
            g.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(Matrix.getScaleInstance(POINTS_PER_UNIT, POINTS_PER_UNIT));
                content.drawForm(g.getXFormObject());
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }
}
