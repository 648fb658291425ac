package org.spanwise.report.tables;

import static org.spanwise.report.tables.DesignTables.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.design.Design;
import org.spanwise.design.Purchase;
import org.spanwise.design.internal.failures.RegeneratorPool;
import org.spanwise.io.table.Table;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.Topology;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.internal.BillWords;

/** What a design buys: in all, by year, by site and by node. */
final class BillTables {
    private static final Table.Column WATTS = new Table.Column("Power draw", "W", 0);

    private final DesignStudy study;
    private final Design design;
    private final Topology topology;
    private final DesignTables tables;

    BillTables(DesignStudy study, Design design) {
        this.study = study;
        this.design = design;
        topology = study.scenario().topology();
        tables = new DesignTables(study, design);
    }

    private String title(String name) {
        return name + ", " + design.strategy().label() + BillWords.inTitle(design);
    }

    /** A sheet that is ordered from may travel without its title. */
    private Table.Column orderCost() {
        return design.hasPlaceholders() && !design.basis().money()
                ? new Table.Column("Cost", "placeholder", 1)
                : tables.cost("Cost");
    }

    private static Object orUnpriced(Purchase purchase, double amount) {
        return purchase.isUnpriced() ? "unpriced" : amount;
    }

    Table materials() {
        List<List<Table.Cell>> rows = new ArrayList<>(design.materials().stream()
                .map(each -> Table.row(
                        each.item(),
                        each.partNumber(),
                        each.count(),
                        orUnpriced(each, each.price().cost()),
                        orUnpriced(each, each.cost()),
                        each.watts()))
                .toList());
        rows.add(Table.row(
                "Total",
                "",
                "",
                "",
                design.purchases().stream().mapToDouble(Purchase::cost).sum(),
                design.watts()));
        if (design.basis().discountPercent() > 0) {
            rows.add(Table.row(
                    "Total, discounted at " + Numbers.plain(design.basis().discountPercent()) + "%",
                    "",
                    "",
                    "",
                    design.cost(),
                    ""));
        }
        return new Table(
                        title("Bill of materials"),
                        List.of(
                                text("Item"),
                                text("Part number"),
                                text("Count"),
                                new Table.Column("Unit cost", design.basis().currency(), 2),
                                orderCost(),
                                WATTS),
                        rows)
                .keeping(column -> column != 1
                        || design.purchases().stream()
                                .anyMatch(each -> !each.partNumber().isEmpty()));
    }

    /** What is bought in each year, and if asked for each site. */
    Table orders(boolean bySite) {
        return new Table(
                        title(bySite ? "Materials by site" : "Materials by year"),
                        List.of(text("Site"), text("Year"), text("Item"), text("Count"), orderCost(), WATTS),
                        Purchase.summed(design.purchases(), bySite, true).stream()
                                .map(each -> Table.row(
                                        each.site(),
                                        study.horizon().count() > 1 ? each.year() : "",
                                        each.item(),
                                        each.count(),
                                        orUnpriced(each, each.cost()),
                                        each.watts()))
                                .toList())
                .withoutBlankColumns();
    }

    /** The nodes, with what each must house, the costliest first. */
    Table nodes() {
        Map<String, List<Purchase>> bySite = design.purchases().stream().collect(Collectors.groupingBy(Purchase::site));
        Map<Integer, Long> regenerators = design.services().stream()
                .flatMap(each -> each.carriers().stream())
                .flatMap(carrier -> carrier.regenerators().stream())
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        Map<Integer, Integer> pooled = design.pools().stream()
                .collect(Collectors.groupingBy(
                        RegeneratorPool::node, Collectors.summingInt(RegeneratorPool::transceivers)));
        Function<Node, Stream<Purchase>> at = node -> bySite.getOrDefault(node.name(), List.of()).stream();
        ToDoubleFunction<Node> cost =
                node -> at.apply(node).mapToDouble(Purchase::cost).sum();
        BiFunction<Node, Purchase.Kind, Integer> count = (node, kind) -> at.apply(node)
                .filter(each -> each.kind() == kind)
                .mapToInt(Purchase::count)
                .sum();
        return new Table(
                        title("Equipment by node"),
                        List.of(
                                text("Node"),
                                text("Transceivers"),
                                text("Regenerators"),
                                text("Transceivers in pools"),
                                text("Amplifiers"),
                                tables.cost("Cost"),
                                WATTS),
                        topology.nodes().stream()
                                .filter(node -> bySite.containsKey(node.name()))
                                .sorted(Comparator.comparingDouble(cost).reversed())
                                .map(node -> Table.row(
                                        node.name(),
                                        count.apply(node, Purchase.Kind.TRANSCEIVER),
                                        regenerators.getOrDefault(node.id(), 0L),
                                        design.pools().isEmpty() ? "" : pooled.getOrDefault(node.id(), 0),
                                        count.apply(node, Purchase.Kind.AMPLIFIER),
                                        cost.applyAsDouble(node),
                                        at.apply(node)
                                                .mapToDouble(Purchase::watts)
                                                .sum()))
                                .toList())
                .withoutBlankColumns();
    }
}
