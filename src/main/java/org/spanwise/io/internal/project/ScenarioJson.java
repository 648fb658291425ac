package org.spanwise.io.internal.project;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.text.JsonOut;
import org.spanwise.io.text.Value;
import org.spanwise.model.Band;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Demand;
import org.spanwise.model.DemandTerms;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.Link;
import org.spanwise.model.LinkEquipment;
import org.spanwise.model.Node;
import org.spanwise.model.OutsidePlant;
import org.spanwise.model.Position;
import org.spanwise.model.Quantity;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.Topology;

/** One scenario in the project file. Links and traffic name their nodes, so that a line can be read by itself. */
public final class ScenarioJson {
    private final Map<String, Integer> nodeIds = new HashMap<>();

    private ScenarioJson() {}

    public static void write(Scenario scenario, JsonOut out) throws IOException {
        Topology topology = scenario.topology();
        out.text("name", scenario.name());
        SettingsJson.write(scenario.settings(), out);
        out.text("coordinates", topology.coordinates().key());
        List<String> axes = axes(topology.coordinates());
        out.objects("nodes", topology.nodes(), node -> {
            out.number("id", node.id());
            out.text("name", node.name());
            out.number(axes.get(0), node.position().x());
            out.number(axes.get(1), node.position().y());
            out.flag("core", node.core());
            out.number("population", node.population() == 0 ? null : node.population());
            if (!node.regenerators()) {
                out.flag("regenerators", false);
            }
        });
        out.objects("links", topology.links(), link -> write(link, topology, out));
        JsonOut.Members<Demand> traffic = demand -> {
            out.text("from", topology.node(demand.from()).name());
            out.text("to", topology.node(demand.to()).name());
            out.number("gbps", demand.gbps());
            DesignJson.write(demand.terms(), out);
            DesignJson.write(demand.terms().route(), topology, out);
        };
        out.objects("trafficMatrix", scenario.trafficMatrix(), traffic);
        out.objects("demands", scenario.demands(), traffic);
        DesignJson.write(scenario.brief(), topology, out);
        LiveJson.write(scenario, out);
    }

    private static List<String> axes(Coordinates coordinates) {
        return coordinates == Coordinates.GEOGRAPHIC ? List.of("longitude", "latitude") : List.of("xKm", "yKm");
    }

    private static void write(Link link, Topology topology, JsonOut out) throws IOException {
        out.number("id", link.id());
        out.text("from", topology.node(link.from()).name());
        out.text("to", topology.node(link.to()).name());
        out.text("cable", link.cable().isEmpty() ? null : link.cable());
        out.number("lengthKm", link.spans().isEmpty() ? link.lengthKm() : null);
        if (link.estimated()) {
            out.flag("estimated", true);
        }
        out.text("fiber", link.fiber());
        if (!link.noiseFiguresDb().isEmpty()) {
            out.object("noiseFiguresDb", figures -> {
                for (Map.Entry<String, Double> figure : link.noiseFiguresDb().entrySet()) {
                    figures.number(figure.getKey(), figure.getValue());
                }
            });
        }
        if (!link.inService()) {
            out.flag("inService", false);
        }
        if (!link.spans().isEmpty()) {
            out.objects("spans", link.spans(), span -> {
                out.number("lengthKm", span.lengthKm());
                out.text("fiber", span.fiber());
                out.number("inputLossDb", span.inputLossDb());
                out.number("outputLossDb", span.outputLossDb());
                out.number("measuredLossDb", span.measuredLossDb());
                out.number("measuredBackLossDb", span.measuredBackLossDb());
                EquipmentJson.write(span.equipment(), out);
                TraceJson.write(span.traces(), out);
            });
        }
        EquipmentJson.write(link.equipment(), out);
        PlantJson.write(link.plant(), axes(topology.coordinates()), out);
    }

    public static Scenario read(Value json) {
        return new ScenarioJson().scenario(json);
    }

    private Scenario scenario(Value json) {
        json.allowOnly(
                List.of(
                        "name",
                        "settings",
                        "bands",
                        "fiberTypes",
                        "modulation",
                        "coordinates",
                        "nodes",
                        "links",
                        "trafficMatrix",
                        "demands",
                        DesignJson.KEY,
                        LiveJson.KEY),
                CatalogJson.KEYS);
        String name = json.get("name").text();
        Settings settings = SettingsJson.read(json);
        Coordinates coordinates = json.get("coordinates").choice(Coordinates.class);
        List<Node> nodes = json.get("nodes").items().stream()
                .map(node -> node(node, axes(coordinates)))
                .toList();
        List<Link> links = json.get("links").items().stream()
                .map(link -> link(link, axes(coordinates)))
                .toList();
        List<Demand> matrix = json.list("trafficMatrix", this::demand).orElse(List.of());
        List<Demand> demands = json.list("demands", this::demand).orElse(List.of());
        DesignBrief brief = DesignJson.brief(json, this::nodeId).withLive(LiveJson.setup(json, settings));
        return json.checked(
                () -> new Scenario(name, new Topology(coordinates, nodes, links), settings, matrix, demands, brief));
    }

    private Node node(Value json, List<String> axes) {
        json.allowOnly(List.of("id", "name", axes.get(0), axes.get(1), "core", "population", "regenerators"));
        int id = json.get("id").whole();
        String name = json.get("name").text();
        if (nodeIds.put(name, id) != null) {
            throw json.refusal("Two nodes are named \"" + name + "\".");
        }
        double x = json.get(axes.get(0)).number();
        double y = json.get(axes.get(1)).number();
        boolean core = json.get("core").flag();
        double population = Objects.requireNonNullElse(optional(json, "population", Node.POPULATION), 0.0);
        boolean regenerators = json.find("regenerators").map(Value::flag).orElse(true);
        return json.checked(() -> new Node(id, name, new Position(x, y), core, population, regenerators));
    }

    private int nodeId(Value name) {
        Integer id = nodeIds.get(name.text());
        if (id == null) {
            throw name.refusal("There is no node named \"" + name.text() + "\".");
        }
        return id;
    }

    private Link link(Value json, List<String> axes) {
        json.allowOnly(
                List.of(
                        "id",
                        "from",
                        "to",
                        "cable",
                        "lengthKm",
                        "estimated",
                        "fiber",
                        "noiseFiguresDb",
                        "inService",
                        "spans",
                        "measuredDbPerKm",
                        "ducts",
                        "leasePerYear",
                        "leaseCurrency",
                        "pmdPs",
                        "cutsPerYear",
                        "repairHours",
                        "ductLengths",
                        "sites",
                        "route"),
                EquipmentJson.LINK_KEYS);
        int id = json.get("id").whole();
        int from = nodeId(json.get("from"));
        int to = nodeId(json.get("to"));
        String cable = json.find("cable").map(Value::text).orElse("");
        List<Span> spans = json.list("spans", ScenarioJson::span).orElse(List.of());
        if (!spans.isEmpty() && json.find("lengthKm").isPresent()) {
            throw json.refusal("A link has either \"lengthKm\" or \"spans\", not both.");
        }
        double km = spans.isEmpty() ? json.get("lengthKm").number(Link.LENGTH) : 0;
        boolean estimated = json.find("estimated").map(Value::flag).orElse(false);
        String fiber = json.find("fiber").map(Value::text).orElse(null);
        Map<String, Double> figures = new HashMap<>();
        for (Value figure : json.find("noiseFiguresDb").map(Value::members).orElse(List.of())) {
            if (figures.put(figure.key(), figure.number(Band.NOISE_FIGURE)) != null) {
                throw figure.refusal("The band \"" + figure.key() + "\" is given twice.");
            }
        }
        boolean inService = json.find("inService").map(Value::flag).orElse(true);
        OutsidePlant plant = PlantJson.read(json, axes);
        LinkEquipment equipment = EquipmentJson.ofLink(json);
        return json.checked(
                () -> new Link(id, from, to, cable, km, estimated, spans, fiber, figures, inService, plant, equipment));
    }

    private static Span span(Value json) {
        json.allowOnly(
                List.of(
                        "lengthKm",
                        "fiber",
                        "inputLossDb",
                        "outputLossDb",
                        "measuredLossDb",
                        "measuredBackLossDb",
                        TraceJson.THERE,
                        TraceJson.BACK),
                EquipmentJson.SPAN_KEYS);
        return new Span(
                json.get("lengthKm").number(Span.LENGTH),
                json.find("fiber").map(Value::text).orElse(null),
                optional(json, "inputLossDb", Span.INPUT_LOSS),
                optional(json, "outputLossDb", Span.OUTPUT_LOSS),
                optional(json, "measuredLossDb", Span.MEASURED_LOSS),
                EquipmentJson.ofSpan(json),
                optional(json, "measuredBackLossDb", Span.MEASURED_LOSS),
                TraceJson.read(json));
    }

    private Demand demand(Value json) {
        json.allowOnly(List.of("from", "to", "gbps"), DesignJson.TERM_KEYS);
        int from = nodeId(json.get("from"));
        int to = nodeId(json.get("to"));
        double gbps = json.get("gbps").number(Demand.RATE);
        DemandTerms terms = DesignJson.terms(json).withRoute(DesignJson.routeTerms(json, this::nodeId));
        return json.checked(() -> new Demand(from, to, gbps, terms));
    }

    private static @Nullable Double optional(Value json, String key, Quantity quantity) {
        return json.find(key).map(value -> value.number(quantity)).orElse(null);
    }
}
