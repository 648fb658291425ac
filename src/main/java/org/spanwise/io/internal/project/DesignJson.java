package org.spanwise.io.internal.project;

import java.io.IOException;
import java.util.List;
import java.util.function.ToIntFunction;
import org.spanwise.io.text.JsonOut;
import org.spanwise.io.text.Value;
import org.spanwise.model.DemandTerms;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.ForcedRoute;
import org.spanwise.model.Itinerary;
import org.spanwise.model.LitChannel;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.Protection;
import org.spanwise.model.Quantity;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.RouteTerms;
import org.spanwise.model.internal.design.AcceptedDesign;
import org.spanwise.model.internal.design.AllowedModes;
import org.spanwise.model.internal.design.KeptDetour;
import org.spanwise.model.internal.failures.Availabilities;
import org.spanwise.model.internal.live.LiveSetup;

/** A demand's terms, and what a design starts from, in the project file. All of it is left out where it is not used. */
final class DesignJson {
    static final String KEY = "design";
    static final List<String> TERM_KEYS = List.of(
            "name", "protection", "maxLatencyMs", "year", "route", "circuit", "growthPercent", "availabilityPercent");

    private final ToIntFunction<Value> nodeId;

    private DesignJson(ToIntFunction<Value> nodeId) {
        this.nodeId = nodeId;
    }

    static void write(DemandTerms terms, JsonOut out) throws IOException {
        out.text("name", terms.name().isEmpty() ? null : terms.name());
        out.text(
                "protection",
                terms.protection() == Protection.NONE
                        ? null
                        : terms.protection().key());
        out.number("maxLatencyMs", terms.maxLatencyMs());
        out.number("year", terms.year() == 0 ? null : terms.year());
        out.number("growthPercent", terms.growthPercent());
        out.number("availabilityPercent", terms.availabilityPercent());
        if (terms.circuit()) {
            out.flag("circuit", true);
        }
    }

    static void write(RouteTerms route, Topology topology, JsonOut demand) throws IOException {
        if (route.isFree()) {
            return;
        }
        demand.object("route", out -> {
            out.text("id", route.id());
            write("via", route.via(), topology, out);
            write("around", route.around(), topology, out);
            out.objects("disjoint", route.groups(), group -> {
                out.text("group", group.name());
                out.flag("nodes", group.nodes());
            });
        });
    }

    private static void write(String key, List<Integer> nodes, Topology topology, JsonOut out) throws IOException {
        if (!nodes.isEmpty()) {
            out.texts(key, nodes.stream().map(id -> topology.node(id).name()).toList());
        }
    }

    static RouteTerms routeTerms(Value demand, ToIntFunction<Value> nodeId) {
        Value json = demand.find("route").orElse(null);
        if (json == null) {
            return RouteTerms.FREE;
        }
        json.allowOnly(List.of("id", "via", "around", "disjoint"));
        String id = json.get("id").text();
        List<Integer> via = json.list("via", nodeId::applyAsInt).orElse(List.of());
        List<Integer> around = json.list("around", nodeId::applyAsInt).orElse(List.of());
        List<RouteTerms.Group> groups = json.list("disjoint", DesignJson::group).orElse(List.of());
        return json.checked(() -> new RouteTerms(id, via, around, groups));
    }

    private static RouteTerms.Group group(Value json) {
        json.allowOnly(List.of("group", "nodes"));
        return new RouteTerms.Group(
                json.get("group").text(), json.find("nodes").map(Value::flag).orElse(false));
    }

    static DemandTerms terms(Value json) {
        return new DemandTerms(
                        name(json),
                        json.find("protection")
                                .map(value -> value.choice(Protection.class))
                                .orElse(Protection.NONE),
                        json.find("maxLatencyMs")
                                .map(value -> value.number(DemandTerms.LATENCY))
                                .orElse(null),
                        (int) number(json, "year", DemandTerms.YEAR))
                .withCircuit(json.find("circuit").map(Value::flag).orElse(false))
                .withGrowthPercent(json.find("growthPercent")
                        .map(value -> value.number(DemandTerms.GROWTH))
                        .orElse(null))
                .withAvailabilityPercent(json.find("availabilityPercent")
                        .map(value -> value.number(Availabilities.TARGET))
                        .orElse(null));
    }

    static void write(DesignBrief brief, Topology topology, JsonOut scenario) throws IOException {
        if (brief.withLive(LiveSetup.NONE).equals(DesignBrief.NONE)) {
            return;
        }
        scenario.object(KEY, out -> {
            out.flag("amplifiersExist", brief.amplifiersExist());
            out.number("years", brief.years() == 0 ? null : brief.years());
            out.number("growthPercent", brief.growthPercent());
            BillJson.write(brief.bill(), out);
            out.objects("existing", brief.existing(), channel -> {
                out.text("name", channel.name().isEmpty() ? null : channel.name());
                write(channel.route(), topology, out);
                out.number("centerThz", channel.centerThz());
                out.number("widthGhz", channel.widthGhz());
                LiveJson.write(channel.readings(), out);
            });
            out.objects("locked", brief.locked(), carrier -> write(carrier, topology, out));
            write(brief.accepted(), topology, out);
            if (!brief.modes().names().isEmpty()) {
                out.texts("modes", brief.modes().names());
            }
            out.objects("rules", brief.rules(), rule -> {
                out.text("from", topology.node(rule.from()).name());
                out.text("to", topology.node(rule.to()).name());
                out.text(
                        rule.through() ? "through" : "around",
                        topology.node(rule.node()).name());
            });
        });
    }

    private static void write(AcceptedDesign accepted, Topology topology, JsonOut design) throws IOException {
        if (accepted.equals(AcceptedDesign.NONE)) {
            return;
        }
        design.object("accepted", out -> {
            out.text(
                    "strategy",
                    accepted.strategy() == null ? null : accepted.strategy().key());
            out.number("cost", accepted.cost());
            out.flag("mayMove", accepted.mayMove());
            out.objects("carriers", accepted.carriers(), carrier -> write(carrier, topology, out));
            if (!accepted.detours().isEmpty()) {
                out.objects("detours", accepted.detours(), detour -> {
                    out.object("restores", leg -> write(detour.start(), topology, out));
                    out.texts("cuts", detour.cuts());
                    out.object("route", route -> write(detour.route(), topology, out));
                });
            }
        });
    }

    private static void write(LockedCarrier carrier, Topology topology, JsonOut out) throws IOException {
        write(new DemandTerms("", carrier.protection(), carrier.maxLatencyMs(), carrier.year()), out);
        out.flag("protecting", carrier.protecting());
        out.text("routeId", carrier.routeId().isEmpty() ? null : carrier.routeId());
        out.objects("segments", carrier.segments(), leg -> write(leg, topology, out));
    }

    private static void write(LockedCarrier.Leg leg, Topology topology, JsonOut out) throws IOException {
        write(leg.route(), topology, out);
        out.text("transceiver", leg.transceiver());
        out.text("mode", leg.mode());
        out.number("centerThz", leg.centerThz());
    }

    private static void write(Itinerary route, Topology topology, JsonOut out) throws IOException {
        out.texts(
                "nodes",
                route.nodes().stream().map(id -> topology.node(id).name()).toList());
        out.wholes("links", route.links());
    }

    static DesignBrief brief(Value scenario, ToIntFunction<Value> nodeId) {
        return scenario.find(KEY).map(new DesignJson(nodeId)::read).orElse(DesignBrief.NONE);
    }

    private DesignBrief read(Value json) {
        json.allowOnly(List.of(
                "amplifiersExist",
                "years",
                "growthPercent",
                "existing",
                "locked",
                "rules",
                "accepted",
                "modes",
                BillJson.KEY));
        List<LitChannel> existing = json.list("existing", this::channel).orElse(List.of());
        List<LockedCarrier> locked = json.list("locked", this::carrier).orElse(List.of());
        List<ForcedRoute> rules = json.list("rules", this::rule).orElse(List.of());
        boolean exist = json.find("amplifiersExist").map(Value::flag).orElse(false);
        int years = (int) number(json, "years", DesignBrief.YEARS);
        double growth = number(json, "growthPercent", DesignBrief.GROWTH);
        AcceptedDesign accepted = json.find("accepted").map(this::accepted).orElse(AcceptedDesign.NONE);
        AllowedModes modes = new AllowedModes(json.list("modes", Value::text).orElse(List.of()));
        return json.checked(() -> new DesignBrief(existing, locked, rules, exist, years, growth))
                .withBill(BillJson.read(json))
                .withAccepted(accepted)
                .withModes(modes);
    }

    private AcceptedDesign accepted(Value json) {
        json.allowOnly(List.of("strategy", "cost", "mayMove", "carriers", "detours"));
        return new AcceptedDesign(
                json.list("carriers", this::carrier).orElse(List.of()),
                json.find("strategy").map(value -> value.choice(Strategy.class)).orElse(null),
                json.find("cost")
                        .map(value -> value.number(AcceptedDesign.COST))
                        .orElse(null),
                json.find("mayMove").map(Value::flag).orElse(false),
                json.list("detours", this::detour).orElse(List.of()));
    }

    private KeptDetour detour(Value json) {
        json.allowOnly(List.of("restores", "cuts", "route"));
        return new KeptDetour(
                leg(json.get("restores")),
                json.list("cuts", Value::text).orElse(List.of()),
                carrier(json.get("route")));
    }

    private LitChannel channel(Value json) {
        json.allowOnly(List.of("name", "nodes", "links", "centerThz", "widthGhz"), LiveJson.CHANNEL_KEYS);
        return new LitChannel(
                name(json),
                route(json),
                json.get("centerThz").number(LitChannel.CENTER),
                json.get("widthGhz").number(LitChannel.WIDTH),
                LiveJson.readings(json));
    }

    private LockedCarrier carrier(Value json) {
        json.allowOnly(List.of("protection", "maxLatencyMs", "year", "protecting", "routeId", "segments"));
        DemandTerms terms = terms(json);
        boolean protecting = json.find("protecting").map(Value::flag).orElse(false);
        String routeId = json.find("routeId").map(Value::text).orElse("");
        List<LockedCarrier.Leg> legs =
                json.get("segments").items().stream().map(this::leg).toList();
        return json.checked(() ->
                new LockedCarrier(terms.protection(), terms.maxLatencyMs(), protecting, terms.year(), legs, routeId));
    }

    private LockedCarrier.Leg leg(Value json) {
        json.allowOnly(List.of("nodes", "links", "transceiver", "mode", "centerThz"));
        return new LockedCarrier.Leg(
                route(json),
                json.get("transceiver").text(),
                json.get("mode").text(),
                json.get("centerThz").number(LitChannel.CENTER));
    }

    private ForcedRoute rule(Value json) {
        boolean through = json.find("through").isPresent();
        String key = through ? "through" : "around";
        json.allowOnly(List.of("from", "to", key));
        int from = nodeId.applyAsInt(json.get("from"));
        int to = nodeId.applyAsInt(json.get("to"));
        int node = nodeId.applyAsInt(json.get(key));
        return json.checked(() -> new ForcedRoute(from, to, node, through));
    }

    private Itinerary route(Value json) {
        List<Integer> nodes =
                json.get("nodes").items().stream().map(nodeId::applyAsInt).toList();
        List<Integer> links =
                json.get("links").items().stream().map(Value::whole).toList();
        return json.checked(() -> new Itinerary(nodes, links));
    }

    private static String name(Value json) {
        return json.find("name").map(Value::text).orElse("");
    }

    private static double number(Value json, String key, Quantity quantity) {
        return json.find(key).map(value -> value.number(quantity)).orElse(0.0);
    }
}
