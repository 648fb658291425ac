package org.spanwise.model.internal.bill;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.spanwise.model.Equipment;
import org.spanwise.model.Link;
import org.spanwise.model.Price;
import org.spanwise.model.Scenario;
import org.spanwise.model.Transceiver;

/**
 * What a scenario's parts cost. It is in money once it has a price list, or the whole bill has a lease with a currency.
 * A part with no price then adds nothing to the cost, and the search weighs it at its catalog cost times {@link #scale}.
 */
public final class Pricing {
    /** SixDman's lease of a pair for a km and year, in the catalog's units. It relates them to money where only leases are priced. */
    private static final double USUAL_LEASE = 0.5;

    private final PriceList list;
    private final Map<String, Part> parts = new HashMap<>();
    private final String currency;
    private final double scale;

    public Pricing(Scenario scenario) {
        BillTerms terms = scenario.brief().bill();
        list = terms.prices();
        Part.all(scenario.settings()).forEach(part -> parts.putIfAbsent(part.name(), part));
        List<Link> leased = scenario.topology().links().stream()
                .filter(link ->
                        terms.isWhole() && !link.plant().pair().currency().isEmpty())
                .toList();
        currency = leased.isEmpty()
                        || (!list.quotes().isEmpty() && !list.currency().isEmpty())
                ? list.quotes().isEmpty() ? "" : list.currency()
                : leased.get(0).plant().pair().currency();
        // The geometric mean, so that no one dear part sets it.
        scale = list.quotes().entrySet().stream()
                .filter(each -> each.getValue().price() > 0 && catalogCost(each.getKey()) > 0)
                .mapToDouble(each -> Math.log(each.getValue().price() / catalogCost(each.getKey())))
                .average()
                .stream()
                .map(Math::exp)
                .findFirst()
                .orElseGet(() -> scaleByLeases(leased));
    }

    /** A power of two, which scales every cost exactly, and so leaves the line's own search as it is. */
    private static double scaleByLeases(List<Link> leased) {
        double perYear = leased.stream()
                .mapToDouble(
                        link -> Objects.requireNonNullElse(link.plant().pair().leasePerYear(), 0.0))
                .sum();
        double km = leased.stream().mapToDouble(Link::lengthKm).sum();
        return perYear == 0 ? 1 : Math.scalb(1.0, Math.getExponent(Math.sqrt(2) * perYear / km / USUAL_LEASE));
    }

    public boolean isMoney() {
        return !list.quotes().isEmpty() || !currency.isEmpty();
    }

    /** Empty if it is not known, or the costs are in the catalog's units. */
    public String currency() {
        return currency;
    }

    /** The money that one of the catalog's units stands for. */
    public double scale() {
        return scale;
    }

    public double catalogCost(String part) {
        return Optional.ofNullable(parts.get(part)).map(Part::catalogCost).orElse(0.0);
    }

    /** The part's own, or else that of its general part. */
    public Optional<PriceList.Quote> quote(String part) {
        return Optional.ofNullable(list.quotes().get(part))
                .or(() -> Optional.ofNullable(parts.get(part))
                        .map(known -> list.quotes().get(known.general())));
    }

    /** The names in the price list that the catalog and the bands have no part for. */
    public List<String> strays() {
        return list.quotes().keySet().stream()
                .filter(name -> !parts.containsKey(name))
                .toList();
    }

    /** With each transceiver at its price in money, or 0 if it has none, so that a service's cost holds no placeholder. */
    public Scenario withTransceiverPrices(Scenario scenario) {
        if (!isMoney()) {
            return scenario;
        }
        Equipment equipment = scenario.settings().equipment();
        List<Transceiver> priced = equipment.catalog().transceivers().stream()
                .map(each -> new Transceiver(
                        each.name(),
                        each.range(),
                        each.modes(),
                        new Price(
                                quote(each.name()).map(PriceList.Quote::price).orElse(0.0),
                                each.price().watts()),
                        each.note()))
                .toList();
        return scenario.withSettings(scenario.settings()
                .withEquipment(equipment.withCatalog(equipment.catalog().withTransceivers(priced))));
    }
}
