package org.spanwise.io.internal.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.spanwise.io.internal.geo.SharedRoutes;
import org.spanwise.io.internal.network.ParsedNetwork;
import org.spanwise.io.internal.network.ParsedNetwork.Arc;
import org.spanwise.model.Numbers;
import org.spanwise.model.OutsidePlant;
import org.spanwise.model.Position;

/** Gives the arcs whose routes run together a duct in common, so that one does not protect the other. */
final class MapDucts {
    private MapDucts() {}

    /**
     * @param routes that of each of the parsed network's arcs, as it was drawn
     * @param nameOf a node's name by its id
     */
    static void add(ParsedNetwork parsed, List<List<Position>> routes, double widthM, UnaryOperator<String> nameOf) {
        SharedRoutes shared = new SharedRoutes(routes, widthM / 1000);
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        parsed.arcs.forEach(arc -> taken.addAll(arc.cable().plant().ducts()));
        int number = 0;
        for (SharedRoutes.Group group : shared.groups()) {
            List<Arc> arcs = group.routes().stream().map(parsed.arcs::get).toList();
            if (!haveDuctInCommon(arcs)) {
                String duct;
                do {
                    duct = "Trench-" + ++number;
                } while (taken.contains(duct));
                for (int route : group.routes()) {
                    parsed.arcs.set(route, inDuct(parsed.arcs.get(route), duct, group.km()));
                }
                parsed.remarks.warn(
                        "Unless you set \"Same duct within\" to 0 (--same-duct-m) or clear the links' ducts, routes that run together"
                                + " share a duct and cannot protect each other",
                        duct + " (" + Numbers.fixed(group.km(), 1) + " km of "
                                + arcs.stream().map(arc -> label(arc, nameOf)).collect(Collectors.joining(" and "))
                                + ")");
            }
        }
        for (SharedRoutes.End end : shared.approaches()) {
            Arc arc = parsed.arcs.get(end.route());
            parsed.remarks.warn(
                    "Routes share less than 2 km of their way into these sites, which was not counted as a duct",
                    nameOf.apply(end.side() == 0 ? arc.from() : arc.to()));
        }
        if (!shared.isComplete()) {
            parsed.remarks.warn(
                    "So many routes lie on each other that not all were compared. Some may share a duct unmarked.");
        }
    }

    private static boolean haveDuctInCommon(List<Arc> arcs) {
        return arcs.get(0).cable().plant().ducts().stream()
                .anyMatch(duct -> arcs.stream()
                        .allMatch(arc -> arc.cable().plant().ducts().stream().anyMatch(duct::equalsIgnoreCase)));
    }

    private static Arc inDuct(Arc arc, String duct, double km) {
        OutsidePlant plant = arc.cable().plant();
        List<String> ducts = new ArrayList<>(plant.ducts());
        ducts.add(duct);
        return arc.withCable(arc.cable()
                .withPlant(plant.withDucts(ducts).withCuts(plant.cuts().withDuctKm(duct, Numbers.rounded(km, 1)))));
    }

    private static String label(Arc arc, UnaryOperator<String> nameOf) {
        return nameOf.apply(arc.from()) + " – " + nameOf.apply(arc.to());
    }
}
