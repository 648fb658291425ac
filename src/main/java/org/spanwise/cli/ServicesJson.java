package org.spanwise.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.spanwise.design.Carrier;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.internal.failures.FailurePlan;
import org.spanwise.design.internal.failures.Outage;
import org.spanwise.design.internal.failures.Shortcomings;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.report.internal.JsonFields;
import org.spanwise.report.internal.JsonPrinter;

/** A design's services in JSON, with their carriers and what cuts do to them. */
final class ServicesJson {
    private final JsonPrinter json;
    private final Scenario scenario;
    private final Topology topology;
    private final Design design;
    private final Shortcomings shortcomings;

    ServicesJson(JsonPrinter json, Scenario scenario, Design design) {
        this.json = json;
        this.scenario = scenario;
        this.design = design;
        topology = scenario.topology();
        shortcomings = new Shortcomings(scenario);
    }

    private List<String> names(List<Integer> nodes) {
        return nodes.stream().map(id -> topology.node(id).name()).toList();
    }

    void write(DesignedService service) {
        JsonFields.ends(
                json, topology, service.service().from(), service.service().to());
        json.texts("names", service.service().names());
        json.number("gbps", service.gbps());
        json.number("placedGbps", service.placedGbps());
        json.text("protection", service.service().protection().key());
        json.number("maxLatencyMs", Objects.requireNonNullElse(service.service().maxLatencyMs(), Double.NaN));
        json.text("status", service.status());
        Optional.ofNullable(service.obstacle()).ifPresent(obstacle -> json.text("help", obstacle.help()));
        json.texts("sharedNodes", names(service.sharedNodes()));
        json.objects("detours", service.detours(), detour -> {
            json.text("role", (detour.protecting() ? Carrier.Role.PROTECTION : Carrier.Role.WORKING).label());
            json.number("km", detour.km());
            json.number("shortestKm", detour.shortestKm());
            json.number("saves", Objects.requireNonNullElse(detour.saving(), Double.NaN));
        });

        json.objects("carriers", service.carriers(), this::write);
        json.share("availability", service.availability());
        json.number("downMinutesPerYear", service.downMinutesPerYear());
        json.number("askedAvailability", service.service().askedAvailability().orElse(Double.NaN));
        shortcomings.missedAvailability(service).ifPresent(reason -> json.text("availabilityHelp", reason));
        json.objects("restorations", service.restorations(), restoration -> {
            json.object(
                    "cut",
                    () -> write(restoration.cut().name(), restoration.cut().links()));
            json.objects("carriers", restoration.moves(), move -> {
                json.count("restores", move.carrier());
                write(move.detour());
            });
            Optional.ofNullable(restoration.shortfall()).ifPresent(reason -> json.text("help", reason.label()));
        });
    }

    private void write(String cut, List<Integer> links) {
        json.text("name", cut);
        json.objects("links", links, id -> JsonFields.link(json, topology, topology.link(id)));
    }

    /** Every single cut, the worst first, and the pools that they need. */
    void writeCuts() {
        json.objects(
                "cuts",
                Outage.singles(new FailurePlan(scenario, design)).stream()
                        .filter(outage -> !outage.links().isEmpty())
                        .toList(),
                cut -> {
                    write(cut.name(), cut.links());
                    json.number("lostGbps", cut.lostGbps());
                });
        json.objects("regeneratorPools", design.pools(), pool -> {
            json.text("node", topology.node(pool.node()).name());
            json.text("transceiver", pool.transceiver().name());
            json.text("band", pool.band());
            json.count("transceivers", pool.transceivers());
        });
    }

    private void write(Carrier carrier) {
        json.text("role", carrier.role().label());
        json.number("gbps", carrier.gbps());
        json.numbers(
                "circuits",
                carrier.circuitsGbps().stream().mapToDouble(gbps -> gbps).toArray());
        json.number("latencyMs", carrier.latencyMs());
        json.count("year", carrier.year());
        json.flag("locked", carrier.locked());
        json.flag("closes", carrier.closes());
        json.objects("segments", carrier.segments(), segment -> {
            json.texts("nodes", names(segment.route().nodes()));
            json.texts(
                    "cables",
                    segment.route().links().stream()
                            .map(id -> topology.link(id).cable())
                            .toList());
            json.text("transceiver", segment.transceiver().name());
            json.text("mode", segment.mode().name());
            json.text("band", segment.band());
            json.number("centerThz", segment.centerThz());
            json.number("slotGhz", segment.mode().slotGhz());
            json.number("marginDb", segment.marginDb());
            json.number("sigmaDb", segment.sigmaDb());
            json.number("chance", segment.chance());
        });
    }
}
