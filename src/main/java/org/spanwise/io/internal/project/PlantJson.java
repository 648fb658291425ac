package org.spanwise.io.internal.project;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spanwise.io.text.JsonOut;
import org.spanwise.io.text.Value;
import org.spanwise.model.AmplifierSite;
import org.spanwise.model.OutsidePlant;
import org.spanwise.model.Position;
import org.spanwise.model.internal.bill.PairTerms;
import org.spanwise.model.internal.failures.CutTerms;

/** A link's measured attenuation, named sites and route in the project file, where spans count from 1. */
final class PlantJson {
    private PlantJson() {}

    static void write(OutsidePlant plant, List<String> axes, JsonOut out) throws IOException {
        out.number("measuredDbPerKm", plant.measuredDbPerKm());
        BillJson.write(plant.pair(), out);
        if (!plant.ducts().isEmpty()) {
            out.texts("ducts", plant.ducts());
        }
        out.number("cutsPerYear", plant.cuts().cutsPerYear());
        out.number("repairHours", plant.cuts().repairHours());
        if (!plant.cuts().ductKm().isEmpty()) {
            out.objects("ductLengths", List.copyOf(plant.cuts().ductKm().entrySet()), duct -> {
                out.text("duct", duct.getKey());
                out.number("km", duct.getValue());
            });
        }
        if (!plant.sites().isEmpty()) {
            out.objects("sites", plant.sites(), site -> {
                out.number("afterSpan", site.afterSpan() + 1);
                out.text("name", site.name());
                if (site.position() != null) {
                    out.number(axes.get(0), site.position().x());
                    out.number(axes.get(1), site.position().y());
                }
            });
        }
        if (!plant.route().isEmpty()) {
            out.points("route", plant.route());
        }
    }

    static OutsidePlant read(Value link, List<String> axes) {
        List<Position> route = link.list("route", PlantJson::point).orElse(List.of());
        List<AmplifierSite> sites = link.list("sites", site -> site(site, axes)).orElse(List.of());
        Double dbPerKm = link.find("measuredDbPerKm")
                .map(value -> value.number(OutsidePlant.MEASURED_LOSS))
                .orElse(null);
        List<String> ducts = link.list("ducts", Value::text).orElse(List.of());
        PairTerms pair = BillJson.pair(link);
        CutTerms cuts = cuts(link);
        return link.checked(() -> new OutsidePlant(route, sites, dbPerKm, ducts, pair, cuts));
    }

    private static CutTerms cuts(Value link) {
        Map<String, Double> ductKm = new HashMap<>();
        for (Value duct : link.find("ductLengths").map(Value::items).orElse(List.of())) {
            duct.allowOnly(List.of("duct", "km"));
            ductKm.put(duct.get("duct").text(), duct.get("km").number(CutTerms.DUCT_LENGTH));
        }
        return new CutTerms(
                link.find("cutsPerYear")
                        .map(value -> value.number(CutTerms.CUTS))
                        .orElse(null),
                link.find("repairHours")
                        .map(value -> value.number(CutTerms.REPAIR))
                        .orElse(null),
                ductKm);
    }

    static Position point(Value json) {
        if (json.items().size() != 2) {
            throw json.refusal("Expected a pair of numbers.");
        }
        return position(json, json.items().get(0), json.items().get(1));
    }

    private static Position position(Value owner, Value east, Value north) {
        double x = east.number();
        double y = north.number();
        return owner.checked(() -> new Position(x, y));
    }

    private static AmplifierSite site(Value json, List<String> axes) {
        json.allowOnly(List.of("afterSpan", "name", axes.get(0), axes.get(1)));
        int span = json.get("afterSpan").whole() - 1;
        String name = json.get("name").text();
        Position at = axes.stream().anyMatch(axis -> json.find(axis).isPresent())
                ? position(json, json.get(axes.get(0)), json.get(axes.get(1)))
                : null;
        return json.checked(() -> new AmplifierSite(span, name, at));
    }
}
