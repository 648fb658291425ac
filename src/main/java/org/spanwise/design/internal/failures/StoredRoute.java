package org.spanwise.design.internal.failures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.spanwise.design.Carrier;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.internal.design.KeptDetour;

/**
 * One detour of one carrier, with all the cuts that it serves.
 *
 * @param carrier the one that it restores
 */
public record StoredRoute(DesignedService service, Carrier carrier, Carrier detour, List<CableCut> cuts) {
    /** By service, and then by carrier. */
    public static List<StoredRoute> all(Design design) {
        return design.services().stream()
                .flatMap(service -> of(service).stream())
                .toList();
    }

    public static List<StoredRoute> of(DesignedService service) {
        Map<Integer, Map<LockedCarrier, StoredRoute>> byCarrier = new TreeMap<>();
        for (Restoration restoration : service.restorations()) {
            for (Restoration.Move move : restoration.moves()) {
                byCarrier
                        .computeIfAbsent(move.carrier(), place -> new LinkedHashMap<>())
                        .computeIfAbsent(
                                move.detour().lock(),
                                key -> new StoredRoute(
                                        service,
                                        service.carriers().get(move.carrier()),
                                        move.detour(),
                                        new ArrayList<>()))
                        .cuts
                        .add(restoration.cut());
            }
        }
        return byCarrier.values().stream()
                .flatMap(routes -> routes.values().stream())
                .toList();
    }

    /** As a project keeps it. */
    public KeptDetour kept() {
        return new KeptDetour(
                carrier.lock().segments().get(0),
                cuts.stream().map(CableCut::name).toList(),
                detour.lock());
    }
}
