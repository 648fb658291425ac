package org.spanwise.design;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.design.internal.failures.RegeneratorPool;
import org.spanwise.design.internal.failures.Restoration;
import org.spanwise.design.internal.failures.StoredRoute;
import org.spanwise.model.AmplifierType;
import org.spanwise.model.Catalog;
import org.spanwise.model.Price;
import org.spanwise.model.Strategy;
import org.spanwise.model.Transceiver;
import org.spanwise.model.internal.bill.BillBasis;
import org.spanwise.model.internal.bill.SparePairs;
import org.spanwise.network.LinkPower;
import org.spanwise.network.PathQuality;

/**
 * A network as designed under one strategy.
 *
 * @param lit each band that is in use on each link
 * @param powers of the links in service
 * @param quality gives the noise by link of any segment
 * @param basis what its costs mean
 * @param pools the regenerators that stand by for restoration
 */
public record Design(
        Strategy strategy,
        List<DesignedService> services,
        List<Purchase> purchases,
        List<Year> years,
        List<LitBand> lit,
        List<LinkPower> powers,
        PathQuality quality,
        BillBasis basis,
        List<RegeneratorPool> pools) {
    /** With the line's bill, in the catalog's units. */
    public Design(
            Strategy strategy,
            List<DesignedService> services,
            List<Purchase> purchases,
            List<Year> years,
            List<LitBand> lit,
            List<LinkPower> powers,
            PathQuality quality) {
        this(strategy, services, purchases, years, lit, powers, quality, BillBasis.LINE, List.of());
    }

    /** The traffic of one year. */
    public record Year(int year, double offeredGbps, double placedGbps) {}

    /** A band of a link, with the first year in which it is used: 0 if existing channels have lit it. */
    public record LitBand(int linkId, String band, int year) {}

    public double offeredGbps() {
        return years.get(years.size() - 1).offeredGbps;
    }

    public double placedGbps() {
        return years.get(years.size() - 1).placedGbps;
    }

    public double cost() {
        return costBy(Integer.MAX_VALUE);
    }

    /** Up to and with this year, discounted to the first. */
    public double costBy(int year) {
        return purchases.stream()
                .filter(each -> each.year() <= year)
                .mapToDouble(each -> each.cost() * worth(each))
                .sum();
    }

    /** With the unpriced parts at what the search takes them to cost. It ranks designs, and is no sum of money. */
    public double weighedCost() {
        return cost()
                + purchases.stream()
                        .mapToDouble(each -> each.count() * each.standIn() * worth(each))
                        .sum();
    }

    private double worth(Purchase purchase) {
        return basis.worth(purchase.year() - years.get(0).year);
    }

    /** The materials that its cost leaves out for want of a price. */
    public List<Purchase> unpriced() {
        return materials().stream().filter(Purchase::isUnpriced).toList();
    }

    public double watts() {
        return purchases.stream().mapToDouble(Purchase::watts).sum();
    }

    /** Whether anything that it buys still has a built-in cost or power draw; with prices in money, whether anything is unpriced. */
    public boolean hasPlaceholders() {
        if (basis.money()) {
            return purchases.stream().anyMatch(Purchase::isUnpriced);
        }
        Catalog builtIn = Catalog.BUILT_IN;
        List<Price> prices = Stream.of(
                        builtIn.transceivers().stream().map(Transceiver::price),
                        builtIn.amplifiers().stream().map(AmplifierType::price),
                        builtIn.prices().entrySet().stream()
                                .filter(each -> each.getKey().compareTo(Catalog.Item.ROADM_DEGREE) < 0)
                                .map(Map.Entry::getValue))
                .flatMap(each -> each)
                .toList();
        return purchases.stream().anyMatch(each -> switch (each.kind()) {
            case ROADM_DEGREE ->
                each.price().cost() == Catalog.Item.ROADM_DEGREE.placeholder().cost();
            case ADD_DROP ->
                each.price().cost() == Catalog.Item.ADD_DROP.placeholder().cost();
            case LEASE ->
                powers.stream()
                        .map(LinkPower::link)
                        .anyMatch(link -> SparePairs.isSpare(link)
                                && each.price().cost()
                                        == Catalog.Item.SPARE_LEASE
                                                        .placeholder()
                                                        .cost()
                                                * link.lengthKm());
            case CLIENT_PORT, SPARE, RENT, ENERGY -> false;
            default ->
                prices.stream()
                        .anyMatch(own -> own.cost() == each.price().cost()
                                || own.watts() == each.price().watts());
        });
    }

    /** Those of the regenerator pools included. */
    public double transceiverCost() {
        return carriersCost() + poolCost();
    }

    private double carriersCost() {
        return services.stream().mapToDouble(DesignedService::cost).sum();
    }

    /** Of the transceivers that stand by for restoration. */
    public double poolCost() {
        return pools.stream()
                .mapToDouble(
                        pool -> pool.transceivers() * pool.transceiver().price().cost())
                .sum();
    }

    public int poolTransceivers() {
        return pools.stream().mapToInt(RegeneratorPool::transceivers).sum();
    }

    /** Whether any service that has carriers is under 1+R or 1+1+R. */
    public boolean restores() {
        return services.stream().anyMatch(each -> !each.restorations().isEmpty());
    }

    /** How often a cut leaves a 1+R service down for want of a mode or of spectrum. */
    public long unrestoredHits() {
        return unrestored(Restoration.Shortfall.NO_MODE) + unrestored(Restoration.Shortfall.NO_SPECTRUM);
    }

    /** How many services are placed, but miss the availability that they ask for, or lack a detour for which there is a route. */
    public long underserved() {
        return services.stream()
                .filter(each -> each.isWhole()
                        && (each.missesAvailability()
                                || each.unrestored(Restoration.Shortfall.NO_MODE)
                                                + each.unrestored(Restoration.Shortfall.NO_SPECTRUM)
                                        > 0))
                .count();
    }

    long unrestored(Restoration.Shortfall reason) {
        return services.stream().mapToLong(each -> each.unrestored(reason)).sum();
    }

    Design withAvailabilities(double[] byService) {
        return new Design(
                strategy,
                IntStream.range(0, byService.length)
                        .mapToObj(n -> services.get(n).withAvailability(byService[n]))
                        .toList(),
                purchases,
                years,
                lit,
                powers,
                quality,
                basis,
                pools);
    }

    public double transceiverBound() {
        return services.stream().mapToDouble(DesignedService::bound).sum();
    }

    /** How far the cost of the carriers' transceivers is above the bound. */
    public double percentAboveBound() {
        return transceiverBound() == 0 ? 0 : 100 * (carriersCost() / transceiverBound() - 1);
    }

    public int count(Purchase.Kind kind) {
        return purchases.stream()
                .filter(each -> each.kind() == kind)
                .mapToInt(Purchase::count)
                .sum();
    }

    /** The bands that are lit in this year on links that already have one, or get an earlier one with it. */
    public List<LitBand> furtherBands(int year) {
        Set<Integer> seen = new HashSet<>();
        return lit.stream()
                .filter(band -> !seen.add(band.linkId) && band.year == year)
                .toList();
    }

    /** The largest of the services that first found no spectrum in this year. */
    public Optional<DesignedService> outgrown(Year year) {
        return services.stream()
                .filter(each -> each.obstacle() != null
                        && each.obstacle().year() == year.year
                        && each.obstacle().reason() == Obstacle.Reason.NO_SPECTRUM)
                .max(Comparator.comparingDouble(DesignedService::gbps));
    }

    public int regenerators() {
        return services.stream().mapToInt(DesignedService::regenerators).sum();
    }

    /** How many locked carriers do not close. */
    public long carriersUnderMargin() {
        return services.stream()
                .flatMap(service -> service.carriers().stream())
                .filter(carrier -> !carrier.closes())
                .count();
    }

    /** The bill of materials, in all. */
    public List<Purchase> materials() {
        return Purchase.summed(purchases, false, false);
    }

    public List<DesignedService> unplaced() {
        return services.stream().filter(service -> service.obstacle() != null).toList();
    }

    /** Of the stored routes for restoration, each once. */
    public Stream<Segment> detourSegments() {
        return StoredRoute.all(this).stream().flatMap(route -> route.detour().segments().stream());
    }

    public Stream<Segment> segments() {
        return services.stream()
                .flatMap(service -> service.carriers().stream())
                .flatMap(carrier -> carrier.segments().stream());
    }
}
