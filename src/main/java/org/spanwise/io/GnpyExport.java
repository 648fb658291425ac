package org.spanwise.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.spanwise.io.text.JsonOut;
import org.spanwise.model.Dispersion;
import org.spanwise.model.FiberType;
import org.spanwise.model.Link;
import org.spanwise.model.LossCurve;
import org.spanwise.model.Node;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.Topology;
import org.spanwise.model.Units;

/** A topology as GNPy's JSON: span by span in both directions, with the amplifiers' models left to GNPy's own design. */
final class GnpyExport {
    private record Part(String uid, String type, JsonOut.Body details) {}

    private record Connection(String from, String to) {}

    private final Scenario scenario;
    private final List<Part> elements = new ArrayList<>();
    private final List<Connection> connections = new ArrayList<>();

    private GnpyExport(Scenario scenario) {
        this.scenario = scenario;
    }

    static byte[] bytes(Project project) {
        GnpyExport export = new GnpyExport(project.active());
        Topology topology = project.active().topology();
        topology.nodes().forEach(export::site);
        for (Link link : topology.links()) {
            export.line(link, link.from());
            export.line(link, link.to());
        }
        return JsonOut.document(2, out -> {
            out.text("network_name", project.name());
            out.objects("elements", export.elements, element -> {
                out.text("uid", element.uid);
                out.text("type", element.type);
                element.details.write(out);
            });
            out.objects("connections", export.connections, connection -> {
                out.text("from_node", connection.from);
                out.text("to_node", connection.to);
            });
        });
    }

    private void site(Node node) {
        JsonOut.Body location = out -> out.object(
                "metadata",
                metadata -> metadata.object("location", place -> {
                    place.text("city", node.name());
                    place.text("region", "");
                    place.number("latitude", node.position().y());
                    place.number("longitude", node.position().x());
                }));
        elements.add(new Part("roadm " + node.name(), "Roadm", location));
        String transceiver = append("roadm " + node.name(), new Part("trx " + node.name(), "Transceiver", location));
        connections.add(new Connection(transceiver, "roadm " + node.name()));
    }

    private String append(String previous, Part element) {
        elements.add(element);
        connections.add(new Connection(previous, element.uid));
        return element.uid;
    }

    private void line(Link link, int start) {
        String from = scenario.topology().node(start).name();
        String to = scenario.topology().node(link.otherEnd(start)).name();
        String name = " (" + from + " -> " + to + ")-" + link.id() + "-";
        List<Span> spans = new ArrayList<>(scenario.spans(link));
        if (start != link.from()) {
            Collections.reverse(spans);
        }
        String last = append("roadm " + from, new Part("edfa" + name + 0, "Edfa", out -> {}));
        for (int i = 1; i <= spans.size(); i++) {
            Span span = spans.get(i - 1);
            last = append(last, new Part("fiber" + name + i, "Fiber", out -> fiber(link, span, out)));
            last = append(last, new Part("edfa" + name + i, "Edfa", out -> {}));
        }
        connections.add(new Connection(last, "roadm " + to));
    }

    private void fiber(Link link, Span span, JsonOut out) throws IOException {
        Settings settings = scenario.settings();
        FiberType type = settings.fiber(Objects.requireNonNullElse(
                span.fiber(), Objects.requireNonNullElse(link.fiber(), settings.defaultFiber())));
        double input = Objects.requireNonNullElse(span.inputLossDb(), settings.get(Setting.CONNECTOR_LOSS_DB));
        double output = Objects.requireNonNullElse(span.outputLossDb(), settings.get(Setting.CONNECTOR_LOSS_DB));
        double dbPerKm = span.measuredLossDb() == null
                ? type.loss().dbPerKm(Units.REFERENCE_NM)
                        + settings.get(Setting.SPLICE_LOSS_DB) / settings.get(Setting.SPLICE_SPACING_KM)
                : (span.measuredLossDb() - input - output) / span.lengthKm();
        // No fiber loses more than this; the rest of a short span's measured loss becomes an attenuator.
        double fiberDbPerKm = Math.max(LossCurve.LOSS.min(), Math.min(dbPerKm, LossCurve.LOSS.max()));
        // SSMF is in every GNPy equipment file; the parameters say how this fiber differs from it.
        out.text("type_variety", "SSMF");
        out.object("params", params -> {
            params.number("length", span.lengthKm());
            params.text("length_units", "km");
            params.number("loss_coef", Math.rint(fiberDbPerKm * 1e6) / 1e6);
            params.number("att_in", Math.max(0, dbPerKm - fiberDbPerKm) * span.lengthKm());
            params.number("con_in", input);
            params.number("con_out", output);
            if (!type.dispersion().equals(Dispersion.REFERENCE) || type.areaUm2() != FiberType.REFERENCE.areaUm2()) {
                params.number("dispersion", type.dispersion().psPerNmKm() * 1e-6);
                params.number("dispersion_slope", type.dispersion().slopePsPerNm2Km() * 1e3);
                params.number("effective_area", type.areaUm2() * 1e-12);
            }
        });
    }
}
