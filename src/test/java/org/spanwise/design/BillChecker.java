package org.spanwise.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.spanwise.model.Catalog;
import org.spanwise.model.Link;
import org.spanwise.model.LitChannel;
import org.spanwise.model.Price;
import org.spanwise.model.Scenario;

/** The bill, in the catalog's units, counted afresh for each year from the carriers alone. */
record BillChecker(Scenario scenario, Design design, DesignChecker line) {
    /** All that stands in one year, and what is paid for that year alone. */
    private record Stock(double equipment, double yearly) {}

    /** @param free the bands of links that existing channels have lit */
    void check(int year, Set<List<Object>> free) {
        if (scenario.brief().bill().isWhole()) {
            checkWhole(year, free);
        } else {
            checkLine(year, free);
        }
    }

    private void checkLine(int year, Set<List<Object>> free) {
        Set<List<Object>> lit = new HashSet<>(free);
        List<Price> bought = new ArrayList<>();
        design.services().stream()
                .flatMap(each -> each.carriers().stream())
                .filter(carrier -> carrier.year() <= year)
                .flatMap(carrier -> carrier.segments().stream())
                .forEach(segment -> {
                    bought.addAll(Collections.nCopies(2, segment.transceiver().price()));
                    segment.route().links().stream()
                            .filter(link -> lit.add(List.of(link, segment.band())))
                            .forEach(link -> bought.addAll(line.amplifiers(link, segment.band())));
                });
        RestorationChecker restoration = new RestorationChecker(scenario, design, line);
        restoration
                .segments(year)
                .forEach(segment -> segment.route().links().stream()
                        .filter(link -> lit.add(List.of(link, segment.band())))
                        .forEach(link -> bought.addAll(line.amplifiers(link, segment.band()))));
        restoration
                .pools(year)
                .forEach((pool, size) -> bought.addAll(
                        Collections.nCopies(size, pool.transceiver().price())));
        assertThat(design.costBy(year))
                .isCloseTo(bought.stream().mapToDouble(Price::cost).sum(), within(1e-6));
        if (year == design.years().get(design.years().size() - 1).year()) {
            assertThat(design.watts())
                    .isCloseTo(bought.stream().mapToDouble(Price::watts).sum(), within(1e-6));
            assertThat(design.materials().stream().mapToInt(Purchase::count).sum())
                    .isEqualTo(bought.size());
        }
    }

    private void checkWhole(int year, Set<List<Object>> free) {
        double cost = 0;
        double before = 0;
        int first = design.years().get(0).year();
        for (int each = first; each <= year; each++) {
            Stock stock = stock(each, free);
            cost += (stock.equipment - before + stock.yearly)
                    / Math.pow(1 + scenario.brief().bill().discountPercent() / 100, each - first);
            before = stock.equipment;
        }
        assertThat(design.costBy(year)).as("whole bill by year %s", year).isCloseTo(cost, within(1e-6));
    }

    private Stock stock(int year, Set<List<Object>> free) {
        Map<String, List<Price>> parts = new HashMap<>();
        BiConsumer<String, List<Price>> buy = (part, prices) ->
                parts.computeIfAbsent(part, name -> new ArrayList<>()).addAll(prices);
        Set<List<Object>> lit = new HashSet<>(free);
        Map<List<Object>, Integer> ports = new HashMap<>();
        for (LitChannel channel : scenario.brief().existing()) {
            String band = line.band(channel.centerThz(), channel.widthGhz()).name();
            Stream.of(channel.route().from(), channel.route().to())
                    .forEach(node -> ports.merge(List.of(node, band), 1, Integer::sum));
        }
        Set<Integer> leased = new HashSet<>();
        RestorationChecker restoration = new RestorationChecker(scenario, design, line);
        List<Segment> own = design.services().stream()
                .flatMap(each -> each.carriers().stream())
                .filter(each -> each.year() <= year)
                .flatMap(each -> each.segments().stream())
                .toList();
        List<RestorationChecker.Pool> ends = new ArrayList<>();
        own.forEach(segment -> Stream.of(segment.from(), segment.to())
                .forEach(node -> ends.add(new RestorationChecker.Pool(node, segment.transceiver(), segment.band()))));
        restoration.pools(year).forEach((pool, size) -> ends.addAll(Collections.nCopies(size, pool)));
        for (RestorationChecker.Pool end : ends) {
            buy.accept(end.transceiver().name(), List.of(end.transceiver().price()));
            if (ports.merge(List.of(end.node(), end.band()), 1, Integer::sum) % 16 == 1) {
                buy.accept("add/drop " + end.band(), List.of(price(Catalog.Item.ADD_DROP)));
            }
        }
        for (Segment segment :
                Stream.concat(own.stream(), restoration.segments(year)).toList()) {
            for (int link : segment.route().links()) {
                if (lit.add(List.of(link, segment.band()))) {
                    buy.accept("amplifier " + segment.band(), line.amplifiers(link, segment.band()));
                    buy.accept("degree " + segment.band(), Collections.nCopies(2, price(Catalog.Item.ROADM_DEGREE)));
                }
                if (free.stream().noneMatch(each -> each.get(0).equals(link))) {
                    leased.add(link);
                }
            }
        }
        double share = scenario.brief().bill().sparesPercent() / 100;
        double watts = parts.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Price::watts)
                .sum();
        return new Stock(
                parts.values().stream()
                        .filter(same -> !same.isEmpty())
                        .mapToDouble(same -> same.get(0).cost() * (same.size() + Math.ceil(share * same.size() - 1e-9)))
                        .sum(),
                Math.ceil(watts * 24 * 365 / 1000 - 1e-9)
                                * price(Catalog.Item.ENERGY).cost()
                        + leased.stream()
                                .map(scenario.topology()::link)
                                .mapToDouble(this::yearly)
                                .sum());
    }

    private double yearly(Link link) {
        boolean spare = link.cable().contains("spare pair");
        return Objects.requireNonNullElse(
                        link.plant().pair().leasePerYear(),
                        link.lengthKm()
                                * price(spare ? Catalog.Item.SPARE_LEASE : Catalog.Item.LEASE)
                                        .cost())
                + (spare ? 0 : scenario.spans(link).size() - 1)
                        * price(Catalog.Item.SITE_RENT).cost();
    }

    private Price price(Catalog.Item item) {
        return scenario.settings().equipment().catalog().price(item);
    }
}
