package org.spanwise.io.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An XML element. Names have no namespace prefix. */
public record Element(String name, Map<String, String> attributes, List<Element> children, String text, int line) {
    /** Such as "Line 12, <link>". */
    public String place() {
        return "Line " + line + ", <" + name + ">";
    }

    /** Empty if it is not there. */
    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** The direct children of that name. */
    public List<Element> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** The elements at the end of a path of direct children. */
    public List<Element> under(String... path) {
        List<Element> found = List.of(this);
        for (String step : path) {
            found = found.stream()
                    .flatMap(element -> element.all(step).stream())
                    .toList();
        }
        return found;
    }

    /** The text of the first element at the end of the path; empty if there is none. */
    public String textAt(String... path) {
        return under(path).stream().findFirst().map(Element::text).orElse("");
    }

    /** Itself and everything below it. */
    public Stream<Element> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Element::tree));
    }
}
