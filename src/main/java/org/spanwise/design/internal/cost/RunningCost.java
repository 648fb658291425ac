package org.spanwise.design.internal.cost;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.SegmentPlan;
import org.spanwise.design.internal.state.EquipmentUse;
import org.spanwise.design.internal.state.ExistingChannel;
import org.spanwise.design.internal.state.LinkBand;
import org.spanwise.design.internal.state.PlacedCarrier;

/**
 * The cost of the equipment that carriers share, such as amplifiers, kept up to date as the search adds and removes them.
 *
 * <p>No one service pays for a band that would be cheap for many together. So the search may <i>discount</i> shared
 * equipment while it places a service, expecting that others will follow. Designs are compared at the full cost.
 */
public final class RunningCost {
    private final CostFunction costs;
    private final EquipmentUse use;
    private final double[] shares;
    /** By link and then band, the full price of one more channel; not a number until it is asked for. */
    private final double[] channelPrices;

    private double yearsLeft = 1;
    private double full;
    private double discounted;

    /** What the existing channels use is free. */
    public RunningCost(CostFunction costs, ReachModel model, List<ExistingChannel> existing) {
        this.costs = costs;
        use = new EquipmentUse(model, existing);
        shares = new double[model.bandCount()];
        channelPrices = new double[model.graph().linkCount() * shares.length];
        Arrays.fill(channelPrices, Double.NaN);
        chargeInFull();
    }

    /** For how many years, this one included, a yearly cost is still to be paid. */
    public void setYearsLeft(int years) {
        yearsLeft = costs.tariff().annuity(years);
        Arrays.fill(channelPrices, Double.NaN);
    }

    /** By band, the share of the price to charge from now on. */
    public void discount(IntToDoubleFunction share) {
        Arrays.setAll(shares, share);
    }

    public void chargeInFull() {
        Arrays.fill(shares, 1);
    }

    public void add(PlacedCarrier carrier) {
        change(carrier, 1);
    }

    public void remove(PlacedCarrier carrier) {
        change(carrier, -1);
    }

    private void change(PlacedCarrier carrier, int sign) {
        for (PlacedCarrier.Slot slot : carrier.slots()) {
            SegmentPlan segment = slot.segment();
            changeChannels(carrier.route(), segment, sign);
            changePort(carrier.route().node(segment.first()), segment.band(), sign);
            changePort(carrier.route().node(segment.last()), segment.band(), sign);
        }
    }

    /** A detour needs its bands lit, but takes its ports from its carrier and from the pools. The sign is 1 or −1. */
    public void changeDetour(PlacedCarrier detour, int sign) {
        detour.slots().forEach(slot -> changeChannels(detour.route(), slot.segment(), sign));
    }

    private void changeChannels(CandidateRoute route, SegmentPlan segment, int sign) {
        for (int place = segment.first(); place < segment.last(); place++) {
            changeChannel(route.link(place), segment.band(), sign);
        }
    }

    public void changeChannel(LinkBand used, int sign) {
        changeChannel(used.link(), used.band(), sign);
    }

    /** Taking a channel away saves what adding it again would cost. */
    private void changeChannel(int link, int band, int sign) {
        use.addChannels(link, band, Math.min(0, sign));
        if (!use.isLit(link, band)) {
            count(costs.nextChannel(use, link, band), band, sign);
            Arrays.fill(channelPrices, link * shares.length, (link + 1) * shares.length, Double.NaN);
        }
        use.addChannels(link, band, Math.max(0, sign));
    }

    public void changePort(int node, int band, int sign) {
        use.addPorts(node, band, Math.min(0, sign));
        count(costs.nextPort(use, node, band), band, sign);
        use.addPorts(node, band, Math.max(0, sign));
    }

    private void count(Charge charge, int band, int sign) {
        double cost = sign * charge.cost(yearsLeft);
        full += cost;
        discounted += cost * shares[band];
    }

    /** What one more channel in this band of the link would be charged. */
    public double nextChannel(int link, int band) {
        int at = link * shares.length + band;
        if (Double.isNaN(channelPrices[at])) {
            channelPrices[at] = costs.nextChannel(use, link, band).cost(yearsLeft);
        }
        return shares[band] * channelPrices[at];
    }

    /** What one more add/drop port in this band of the node would be charged. */
    public double nextPort(int node, int band) {
        return shares[band] * costs.nextPort(use, node, band).cost(yearsLeft);
    }

    /** How many channels and detours use this band of a link. */
    public int channels(LinkBand used) {
        return use.channels(used.link(), used.band());
    }

    /** What the carriers have added so far. */
    public double full() {
        return full;
    }

    /** What they were charged. Only its changes mean anything. */
    public double discounted() {
        return discounted;
    }
}
