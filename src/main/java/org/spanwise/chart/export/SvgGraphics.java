package org.spanwise.chart.export;

import java.awt.Font;
import java.awt.Graphics;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.spanwise.chart.Picture;
import org.spanwise.model.Numbers;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Records a picture as SVG, in which text stays text, and notes the text that was drawn. */
final class SvgGraphics extends SVGGraphics2D {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";
    private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]");

    private record Run(String text, Font font, double width) {}

    private final List<Run> runs;

    private SvgGraphics(SVGGeneratorContext context) {
        super(context, false);
        runs = new ArrayList<>();
    }

    private SvgGraphics(SvgGraphics parent) {
        super(parent);
        runs = parent.runs;
    }

    static SvgGraphics of(Picture picture, PictureSize size) {
        Document document;
        try {
            document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument(NAMESPACE, "svg", null);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        context.setPrecision(3);
        SvgGraphics g = new SvgGraphics(context);
        Pictures.paint(picture, size, g);
        return g;
    }

    @Override
    public Graphics create() {
        return new SvgGraphics(this);
    }

    @Override
    public void drawString(String text, float x, float y) {
        String legal = legal(text);
        runs.add(new Run(
                legal, getFont(), getFontMetrics().getStringBounds(legal, this).getWidth()));
        super.drawString(legal, x, y);
    }

    private static String legal(String text) {
        return NOT_IN_XML.matcher(text).replaceAll(" ");
    }

    /** Such as "ก (U+0E01), ข (U+0E02)"; empty if the fonts have them all. */
    String missingCharacters() {
        return runs.stream()
                .flatMapToInt(run ->
                        run.text().codePoints().filter(point -> !run.font().canDisplay(point)))
                .distinct()
                .mapToObj(point -> String.format(Locale.ROOT, "%c (U+%04X)", point, point))
                .collect(Collectors.joining(", "));
    }

    String document(String title, PictureSize size) {
        Element root = getRoot();
        root.setAttribute("width", Numbers.fixed(size.width(), 2));
        root.setAttribute("height", Numbers.fixed(size.height(), 2));
        root.setAttribute("viewBox", "0 0 " + root.getAttribute("width") + " " + root.getAttribute("height"));
        Element heading = getDOMFactory().createElementNS(NAMESPACE, "title");
        heading.setTextContent(legal(title));
        root.insertBefore(heading, root.getFirstChild());
        // The reader's font may be wider or narrower than ours; with its length given, text keeps its place.
        NodeList texts = root.getElementsByTagName("text");
        for (int i = 0; i < texts.getLength(); i++) {
            Element text = (Element) texts.item(i);
            text.setAttribute("textLength", Numbers.fixed(runs.get(i).width(), 2));
            text.setAttribute("lengthAdjust", "spacingAndGlyphs");
        }
        try {
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter out = new StringWriter();
            writer.transform(new DOMSource(root), new StreamResult(out));
            return out.toString();
        } catch (TransformerException e) {
            throw new IllegalStateException(e);
        }
    }
}
