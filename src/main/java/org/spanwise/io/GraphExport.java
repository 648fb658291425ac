package org.spanwise.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.spanwise.io.text.JsonOut;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.Project;
import org.spanwise.model.Topology;

/** A topology as GraphML or node-link JSON, with the same attributes in both. */
final class GraphExport {
    /** An attribute of nodes or links: text, a number or a flag. Empty text is left out. */
    private record Key<T>(String name, String type, Function<T, Object> value) {}

    private static final List<Key<Link>> LINK_KEYS = List.of(
            new Key<>("length", "double", Link::lengthKm),
            new Key<>("estimated", "boolean", Link::estimated),
            new Key<>("in_service", "boolean", Link::inService),
            new Key<>("cable", "string", Link::cable),
            new Key<>("spans_km", "string", link -> TableExport.lengths(link.spans())),
            new Key<>("span_loss_db", "string", link -> TableExport.losses(link.spans())));

    private GraphExport() {}

    private static List<Key<Node>> nodeKeys(Topology topology, String nameKey) {
        return List.of(
                new Key<>(nameKey, "string", Node::name),
                new Key<>(
                        TableExport.axes(topology).get(0),
                        "double",
                        node -> node.position().x()),
                new Key<>(
                        TableExport.axes(topology).get(1),
                        "double",
                        node -> node.position().y()),
                new Key<>("core", "boolean", Node::core),
                new Key<>("population", "double", Node::population));
    }

    static byte[] nodeLink(Project project) {
        Topology topology = project.active().topology();
        List<Key<Node>> nodeKeys = nodeKeys(topology, "name");
        return JsonOut.document(2, out -> {
            out.flag("directed", false);
            out.flag("multigraph", true);
            out.object("graph", graph -> graph.text("name", project.name()));
            out.objects("nodes", topology.nodes(), node -> {
                out.number("id", node.id());
                members(node, nodeKeys, out);
            });
            out.objects("links", topology.links(), link -> {
                out.number("source", link.from());
                out.number("target", link.to());
                members(link, LINK_KEYS, out);
            });
        });
    }

    private static <T> void members(T item, List<Key<T>> keys, JsonOut out) throws IOException {
        for (Key<T> key : keys) {
            Object value = key.value.apply(item);
            if (value instanceof Number number) {
                out.number(key.name, number);
            } else if (value instanceof Boolean flag) {
                out.flag(key.name, flag);
            } else if (!value.equals("")) {
                out.text(key.name, value.toString());
            }
        }
    }

    static void graphMl(Topology topology, OutputStream out) throws IOException {
        List<Key<Node>> nodeKeys = nodeKeys(topology, "label");
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            start(xml, 0, "graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns");
            declare(xml, "node", nodeKeys);
            declare(xml, "edge", LINK_KEYS);
            start(xml, 1, "graph", "edgedefault", "undirected");
            for (Node node : topology.nodes()) {
                start(xml, 2, "node", "id", "n" + node.id());
                data(xml, node, nodeKeys);
            }
            for (Link link : topology.links()) {
                start(xml, 2, "edge", "id", "e" + link.id(), "source", "n" + link.from(), "target", "n" + link.to());
                data(xml, link, LINK_KEYS);
            }
            xml.writeCharacters("\n  ");
            xml.writeEndElement();
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    private static void start(XMLStreamWriter xml, int depth, String name, String... attributes)
            throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(name);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], attributes[i + 1]);
        }
    }

    private static <T> void declare(XMLStreamWriter xml, String owner, List<Key<T>> keys) throws XMLStreamException {
        for (Key<T> key : keys) {
            start(xml, 1, "key", "id", key.name, "for", owner, "attr.name", key.name, "attr.type", key.type);
            xml.writeEndElement();
        }
    }

    /** Writes the item's data and ends its element. */
    private static <T> void data(XMLStreamWriter xml, T item, List<Key<T>> keys) throws XMLStreamException {
        for (Key<T> key : keys) {
            Object value = key.value.apply(item);
            if (!value.equals("")) {
                xml.writeStartElement("data");
                xml.writeAttribute("key", key.name);
                // XML has no way to write a control character.
                xml.writeCharacters(
                        value instanceof Double number
                                ? Numbers.plain(number)
                                : value.toString().replaceAll("[\\p{Cntrl}&&[^\t\n]]", " "));
                xml.writeEndElement();
            }
        }
        xml.writeEndElement();
    }
}
