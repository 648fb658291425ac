package org.spanwise.io.maps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.spanwise.io.text.Element;
import org.spanwise.io.text.Row;
import org.spanwise.model.InputException;
import org.spanwise.model.Position;

/** KML's placemarks. A network link, icon or overlay is never followed. */
public final class Kml {
    private static final Pattern COMMA = Pattern.compile("\\s*+,\\s*+");

    private static final Pattern TABLE_ROW = Pattern.compile(
            "(?i)<tr[^>]*+>\\s*+<t[dh][^>]*+>(?:<b>)?([^<]*+)(?:</b>)?</t[dh]>\\s*+<td[^>]*+>([^<]*+)</td>\\s*+</tr>");
    private static final Pattern LABELLED_LINE =
            Pattern.compile("(?m)^[ \\t]*+(\\p{L}[^:=\\n]{0,39}+)[:=][ \\t]*+([^\\n]{1,80}+)$");
    private static final Pattern STATUS_FOLDER =
            Pattern.compile("(?i)planned|proposed|future|decommissioned|abandoned|retired");

    private Kml() {}

    public static void read(Element root, FiberMap map) {
        map.ours |= root.under("Document", "ExtendedData", "Data").stream()
                .anyMatch(data -> data.attribute("name").equals("generator")
                        && data.textAt("value").equals(FiberMap.GENERATOR));
        read(root, "", map);
    }

    private static void read(Element container, String folder, FiberMap map) {
        for (Element child : container.children()) {
            switch (child.name()) {
                case "Placemark" -> placemark(child, folder, map);
                case "Folder" -> read(child, child.textAt("name"), map);
                case "Document" -> read(child, folder, map);
                case "NetworkLink" ->
                    map.warn.accept(
                            "Links to other files were not followed",
                            child.textAt("name").isEmpty() ? child.place() : child.textAt("name"));
                default -> {}
            }
        }
    }

    private static void placemark(Element placemark, String folder, FiberMap map) {
        Map<String, String> attributes = new LinkedHashMap<>();
        placemark
                .under("ExtendedData", "Data")
                .forEach(data -> attributes.put(data.attribute("name"), data.textAt("value")));
        placemark
                .under("ExtendedData", "SchemaData", "SimpleData")
                .forEach(data -> attributes.put(data.attribute("name"), data.text()));
        if (attributes.isEmpty()) {
            describe(placemark.textAt("description"), attributes);
        }
        Matcher status = STATUS_FOLDER.matcher(folder);
        if (status.lookingAt() && attributes.keySet().stream().noneMatch("status"::equalsIgnoreCase)) {
            attributes.put("status", status.group());
        }
        List<Position> points = new ArrayList<>();
        List<List<Position>> parts = new ArrayList<>();
        collect(placemark, points, parts);
        String name = placemark.textAt("name");
        if (name.isEmpty()) {
            name = attributes.getOrDefault(
                    "name", attributes.getOrDefault("Name", attributes.getOrDefault("NAME", "")));
        }
        map.add(
                name.matches("(?i)untitled (placemark|path)") ? "" : name,
                points,
                parts,
                folder,
                attributes,
                placemark.place());
    }

    /** ArcGIS writes a feature's attributes as a table in its description, and people as lines of "name: value". */
    private static void describe(String html, Map<String, String> attributes) {
        Stream.concat(
                        TABLE_ROW.matcher(html).results(),
                        LABELLED_LINE
                                .matcher(html.replaceAll("(?i)<br\\s*+/?>|</(?:p|div|li|tr)>", "\n")
                                        .replaceAll("<[^<>]*+>", ""))
                                .results())
                .forEach(pair -> attributes.putIfAbsent(
                        plain(pair.group(1)), plain(pair.group(2)).replace("<Null>", "")));
    }

    private static String plain(String html) {
        return Row.trim(StringEscapeUtils.unescapeHtml4(html.replaceAll("&#x?\\p{XDigit}{6,}+;", "")));
    }

    private static void collect(Element holder, List<Position> points, List<List<Position>> parts) {
        for (Element shape : holder.children()) {
            switch (shape.name()) {
                case "Point" -> points.addAll(positions(shape, shape.textAt("coordinates")));
                case "LineString", "LinearRing" -> parts.add(positions(shape, shape.textAt("coordinates")));
                case "Track" ->
                    parts.add(positions(
                            shape,
                            shape.all("coord").stream()
                                    .map(point -> point.text().replaceAll("\\s+", ","))
                                    .collect(Collectors.joining(" "))));
                case "MultiGeometry", "MultiTrack" -> collect(shape, points, parts);
                default -> {}
            }
        }
    }

    private static List<Position> positions(Element shape, String text) {
        List<Position> positions = new ArrayList<>();
        for (String tuple : COMMA.matcher(text).replaceAll(",").split("\\s++", -1)) {
            if (!tuple.isEmpty()) {
                try {
                    positions.add(position(tuple));
                } catch (InputException e) {
                    throw e.at(shape.place());
                }
            }
        }
        return positions;
    }

    private static Position position(String tuple) {
        String[] numbers = tuple.split(",", -1);
        String complaint = "Expected longitude,latitude with decimal points, not \""
                + tuple.substring(0, Math.min(tuple.length(), 60)) + "\".";
        if (numbers.length < 2 || numbers.length > 3) {
            throw new InputException(complaint);
        }
        try {
            return FiberMap.position(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
        } catch (NumberFormatException e) {
            throw new InputException(complaint, e);
        }
    }
}
