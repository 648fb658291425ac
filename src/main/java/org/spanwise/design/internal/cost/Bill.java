package org.spanwise.design.internal.cost;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Horizon;
import org.spanwise.design.Purchase;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.SegmentPlan;
import org.spanwise.design.internal.state.EquipmentUse;
import org.spanwise.design.internal.state.ExistingChannel;
import org.spanwise.design.internal.state.LinkBand;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.design.internal.state.Standby;
import org.spanwise.model.internal.bill.BillBasis;

/** The bill of materials of a finished design: it lights the carriers year by year, and lists what the {@link CostFunction} charges. */
public final class Bill {
    private final CostFunction costs;
    private final ReachModel model;
    private final Horizon horizon;
    private final EquipmentUse use;
    private final EquipmentUse before;
    private final PairChoices choices;
    private final List<Purchase> purchases = new ArrayList<>();
    private final Map<LinkBand, Design.LitBand> lit = new LinkedHashMap<>();

    public Bill(
            CostFunction costs,
            ReachModel model,
            Horizon horizon,
            List<ExistingChannel> existing,
            List<PlacedCarrier> carriers,
            Standby standby) {
        this.costs = costs;
        this.model = model;
        this.horizon = horizon;
        use = new EquipmentUse(model, existing);
        before = new EquipmentUse(model, existing);
        choices = new PairChoices(costs, model, horizon);
        noteLitBands(0);
        for (int year = horizon.firstYear(); year <= horizon.lastYear(); year++) {
            for (PlacedCarrier carrier : carriers) {
                if (carrier.year() == year) {
                    add(carrier);
                }
            }
            addStandby(standby, year);
            noteLitBands(year);
        }
    }

    /** Summed by site and year. */
    public List<Purchase> purchases(List<DesignedService> services) {
        return Purchase.summed(
                costs.tariff().terms().isWhole()
                        ? new Overheads(costs.tariff(), horizon)
                                .addedTo(purchases, services, model.graph().topology())
                        : purchases,
                true,
                true);
    }

    /** What the costs mean, with their bound. */
    public BillBasis basis(List<DesignedService> services) {
        return costs.tariff()
                .basis(new CostBound(costs, model, horizon, before, purchases(services)).of(services))
                .withChoices(costs.tariff().terms().isWhole() ? choices.all() : List.of());
    }

    /** What the bill charges, whatever the search weighed, so that a detour's saving is in the bill's terms. */
    public CostFunction costs() {
        return costs.reweighed(CostBound.weightBeside(purchases));
    }

    /** For the services' bounds: the search's own, unless it weighs a segment at more than its transceivers' price. */
    public LeastCosts leastCosts(LeastCosts searched) {
        CostFunction bare = costs.atTransceiverPrices(CostBound.weightBeside(purchases));
        return bare.equals(costs) ? searched : new LeastCosts(bare, model);
    }

    /** By year, then by link. */
    public List<Design.LitBand> lit() {
        return List.copyOf(lit.values());
    }

    private void add(PlacedCarrier carrier) {
        light(carrier);
        for (PlacedCarrier.Slot slot : carrier.slots()) {
            SegmentPlan segment = slot.segment();
            for (int place : List.of(segment.first(), segment.last())) {
                addPort(carrier.route().node(place), segment.mode(), segment.band(), carrier.year());
            }
        }
    }

    private void addStandby(Standby standby, int year) {
        standby.detours().stream().filter(detour -> detour.year() == year).forEach(this::light);
        standby.units().stream()
                .filter(unit -> unit.year() == year)
                .forEach(unit -> addPort(unit.node(), unit.mode(), unit.band(), year));
    }

    private void light(PlacedCarrier carrier) {
        for (LinkBand used : carrier.linkBands()) {
            choices.note(use, used.link(), used.band(), carrier.year());
            buy(costs.nextChannel(use, used.link(), used.band()), "", carrier.year());
            use.addChannels(used.link(), used.band(), 1);
        }
    }

    /** @param mode that of the transceiver on it, if it has one */
    private void addPort(int node, @Nullable Mode mode, int band, int year) {
        Charge port = costs.nextPort(use, node, band);
        buy(
                mode == null ? port : costs.segmentEnd(mode).plus(port),
                model.graph().topology().nodes().get(node).name(),
                year);
        use.addPorts(node, band, 1);
    }

    /** @param site for the purchases that have none */
    private void buy(Charge charge, String site, int year) {
        buy(charge.once(), site, year);
        IntStream.rangeClosed(year, horizon.lastYear()).forEach(each -> buy(charge.yearly(), site, each));
    }

    private void buy(List<Purchase> items, String site, int year) {
        for (Purchase each : items) {
            purchases.add(each.at(each.site().isEmpty() ? site : each.site(), year, each.count()));
        }
    }

    private void noteLitBands(int year) {
        for (int link = 0; link < model.graph().linkCount(); link++) {
            for (int band = 0; band < model.bandCount(); band++) {
                if (use.isLit(link, band)) {
                    lit.putIfAbsent(
                            new LinkBand(link, band),
                            new Design.LitBand(
                                    model.graph().link(link).id(),
                                    model.grid().bands().get(band).name(),
                                    year));
                }
            }
        }
    }
}
