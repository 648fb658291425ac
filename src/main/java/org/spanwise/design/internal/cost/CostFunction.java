package org.spanwise.design.internal.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.spanwise.design.Purchase;
import org.spanwise.design.internal.reach.FlexGrid;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.state.EquipmentUse;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.model.Scenario;
import org.spanwise.model.internal.bill.SparePairs;
import org.spanwise.network.LinkPower;
import org.spanwise.work.Job;

/**
 * The designer's one cost function: what a segment, a channel on a link and an add/drop port each add to the bill, given
 * what is in use. The search ({@link RunningCost}), the bound ({@link LeastCosts}) and the bill of materials ({@link Bill})
 * all take their prices from here. Safe across threads.
 */
public final class CostFunction {
    /** A little over 1, so that at equal cost a link's own pair is lit before a spare one. */
    private static final double SPARE_PAIR_WEIGHT = 1.0001;

    /** By band: what lighting it adds to a link that is lit already, and to a dark one. */
    private record LinkCharges(List<Charge> further, List<Charge> first) {}

    private record PortCharge(int ports, Charge charge) {}

    private final Tariff tariff;
    private final Charge[] segmentEnds;
    private final double[] segmentCosts;
    private final List<List<PortCharge>> portUnits;
    private final LinkCharges[] links;
    private final double unitCost;

    /** @param powers of the links in service */
    public CostFunction(List<BillItem> items, Tariff tariff, ReachModel model, List<LinkPower> powers, Job job) {
        this.tariff = tariff;
        List<String> bands =
                model.grid().bands().stream().map(FlexGrid.BandCells::name).toList();
        segmentEnds = model.modes().stream()
                .map(mode -> tariff.charge(all(items, item -> item.perSegmentEnd(mode)), List.of()))
                .toArray(Charge[]::new);
        // The search takes a transceiver to draw its energy in all the years, whichever it is bought in.
        segmentCosts = Arrays.stream(segmentEnds)
                .mapToDouble(end -> 2 * end.cost(tariff.annuity()))
                .toArray();
        portUnits = bands.stream()
                .map(band -> all(items, item -> item.perAddDrop(band)).stream()
                        .map(unit -> new PortCharge(unit.ports(), tariff.charge(List.of(unit.purchase()), List.of())))
                        .toList())
                .toList();
        links = new LinkCharges[model.graph().linkCount()];
        Arrays.fill(
                links,
                new LinkCharges(
                        Collections.nCopies(bands.size(), Charge.NONE),
                        Collections.nCopies(bands.size(), Charge.NONE)));
        List<LinkCharges> found = job.map("Choosing amplifiers", powers, power -> linkCharges(items, bands, power));
        for (int n = 0; n < powers.size(); n++) {
            links[model.graph().topology().linkIndex(powers.get(n).link().id())] = found.get(n);
        }
        unitCost = Arrays.stream(segmentEnds)
                .mapToDouble(Charge::onceCost)
                .filter(cost -> cost > 0)
                .min()
                .orElse(1);
    }

    private CostFunction(CostFunction other, double[] segmentCosts, UnaryOperator<Charge> weigh) {
        this.segmentCosts = segmentCosts;
        tariff = other.tariff;
        segmentEnds = other.segmentEnds;
        portUnits = other.portUnits.stream()
                .map(units -> units.stream()
                        .map(unit -> new PortCharge(unit.ports, weigh.apply(unit.charge)))
                        .toList())
                .toList();
        links = Arrays.stream(other.links)
                .map(link -> new LinkCharges(
                        link.further.stream().map(weigh).toList(),
                        link.first.stream().map(weigh).toList()))
                .toArray(LinkCharges[]::new);
        unitCost = other.unitCost;
    }

    /** With all that is on the bill, at these weights. */
    CostFunction reweighed(ToDoubleFunction<Purchase> weight) {
        UnaryOperator<Charge> weigh = charge -> tariff.reweighed(charge, weight);
        return new CostFunction(
                this,
                Arrays.stream(segmentEnds)
                        .map(weigh)
                        .mapToDouble(end -> 2 * end.cost(tariff.annuity()))
                        .toArray(),
                weigh);
    }

    /** What is on a scenario's bill. */
    public static List<BillItem> items(Scenario scenario) {
        List<BillItem> items = new ArrayList<>(List.of(new Transceivers()));
        for (BillItem item : List.of(new Amplifiers(scenario), new PumpUnits(scenario), new EqualizerUnits(scenario))) {
            items.add(scenario.brief().amplifiersExist() ? new OnSparePairs(item) : item);
        }
        if (scenario.brief().bill().isWhole()) {
            items.add(new Roadms(scenario));
            items.add(new Rents(scenario));
        }
        return items;
    }

    Tariff tariff() {
        return tariff;
    }

    /** With a segment at the bare price of its transceivers, as a service's cost and bound are shown. It may be this one. */
    CostFunction atTransceiverPrices(ToDoubleFunction<Purchase> weight) {
        double[] bare = Arrays.stream(segmentEnds)
                .mapToDouble(end -> 2 * end.once().stream().mapToDouble(weight).sum())
                .toArray();
        return Arrays.equals(bare, segmentCosts) ? this : new CostFunction(this, bare, charge -> charge);
    }

    private LinkCharges linkCharges(List<BillItem> items, List<String> bands, LinkPower power) {
        Charge wholeLink =
                tariff.charge(all(items, item -> item.perLink(power)), all(items, item -> item.perLinkAndYear(power)));
        List<Map<String, List<Purchase>>> byBand =
                items.stream().map(item -> item.perBand(power)).toList();
        List<Charge> further = bands.stream()
                .map(band -> tariff.charge(all(byBand, each -> each.getOrDefault(band, List.of())), List.of()))
                .toList();
        return new LinkCharges(
                further,
                further.stream()
                        .map(band -> band.plus(wholeLink))
                        .map(first -> SparePairs.isSpare(power.link()) ? first.times(SPARE_PAIR_WEIGHT) : first)
                        .toList());
    }

    private static <T, R> List<R> all(List<T> sources, Function<T, List<R>> part) {
        return sources.stream().flatMap(source -> part.apply(source).stream()).toList();
    }

    /** What stands at one end of a segment. It does not depend on other carriers. */
    Charge segmentEnd(Mode mode) {
        return segmentEnds[mode.index()];
    }

    /** What one more channel in this band of the link adds. */
    Charge nextChannel(EquipmentUse use, int link, int band) {
        if (use.isLit(link, band)) {
            return Charge.NONE;
        }
        return (use.isLit(link) ? links[link].further : links[link].first).get(band);
    }

    /** What one more add/drop port in this band of the node adds. */
    Charge nextPort(EquipmentUse use, int node, int band) {
        Charge charge = Charge.NONE;
        List<PortCharge> units = portUnits.get(band);
        for (int n = 0; n < units.size(); n++) {
            PortCharge unit = units.get(n);
            if (use.ports(node, band) % unit.ports() == 0) {
                charge = charge.once().isEmpty() ? unit.charge() : charge.plus(unit.charge());
            }
        }
        return charge;
    }

    /** Of both ends of a segment. */
    public double segmentCost(Mode mode) {
        return segmentCosts[mode.index()];
    }

    /** What the carrier shares with no other: the transceivers of its segments. */
    public double ownCost(PlacedCarrier carrier) {
        double cost = 0;
        for (PlacedCarrier.Slot slot : carrier.slots()) {
            cost += segmentCost(slot.segment().mode());
        }
        return cost;
    }

    /** The cost of the cheapest transceiver. The search scales its lesser aims by it, so the currency does not matter. */
    public double unitCost() {
        return unitCost;
    }

    /** A price for one cell on one link that is so small that it only breaks ties in cost. */
    public double tieBreak() {
        return unitCost * 1e-9;
    }
}
