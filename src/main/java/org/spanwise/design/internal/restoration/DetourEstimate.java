package org.spanwise.design.internal.restoration;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.spanwise.design.internal.cost.RegeneratorPlacement;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.ReachTable;
import org.spanwise.design.internal.state.DetourCharge;

/**
 * Lets the search choose a carrier's bit rate, transceiver and band with its detours in mind. For each cut of a route it finds
 * the regenerators that the cheapest detour needs on an empty network, and charges those of the worst cut.
 * A choice that cannot be restored where another can is
 * charged so much that it is taken only as a last resort. For one thread.
 */
final class DetourEstimate implements DetourCharge {

    /** Under 1, since a pool is shared: of two routes, the one that needs regenerators is better left to the detour. */
    private static final double POOL_SHARE = 0.8;

    /** For each cut that it cannot survive, in cheapest transceivers. */
    private static final double UNRESTORED = 1000;

    private final Restorer restorer;
    private final ReachModel model;
    private final DetourRoutes routes;

    /** Each by mode and band. */
    private final Map<CandidateRoute, double[]> charges = new HashMap<>();

    private final Map<Integer, double[]> needsOfCuts = new HashMap<>();
    private final Map<CandidateRoute, double[]> needsOfDetours = new HashMap<>();

    DetourEstimate(Restorer restorer, DetourRoutes routes) {
        this.restorer = restorer;
        this.routes = routes;
        model = restorer.model();
    }

    @Override
    public double atEnd(CandidateRoute route, Mode mode, int band) {
        return (charges.computeIfAbsent(route, this::charges)[place(mode, band)]
                        + restorer.cellPrice() * mode.cells() * route.hops())
                / 2;
    }

    private int place(Mode mode, int band) {
        return mode.index() * model.bandCount() + band;
    }

    private double[] filled(double value) {
        double[] values = new double[model.modes().size() * model.bandCount()];
        Arrays.fill(values, value);
        return values;
    }

    private double[] charges(CandidateRoute route) {
        double[] worst = filled(0);
        double[] failed = filled(0);
        restorer.cutsOf(route).stream()
                .mapToObj(cut -> needsOfCuts.computeIfAbsent(cut, this::needsOfCut))
                .filter(needs -> Arrays.stream(needs).anyMatch(Double::isFinite))
                .forEach(needs -> {
                    Arrays.setAll(worst, n -> Double.isFinite(needs[n]) ? Math.max(worst[n], needs[n]) : worst[n]);
                    Arrays.setAll(failed, n -> Double.isFinite(needs[n]) ? failed[n] : failed[n] + 1);
                });
        Arrays.setAll(
                worst,
                n -> POOL_SHARE * worst[n]
                        + failed[n] * UNRESTORED * restorer.costs().unitCost());
        return worst;
    }

    private double[] needsOfCut(int cut) {
        double[] least = filled(Double.POSITIVE_INFINITY);
        for (int rate = 0; rate < model.ratesGbps().length; rate++) {
            for (CandidateRoute detour : routes.avoiding(restorer.linksOf(cut), rate)) {
                double[] needs = needsOfDetours.computeIfAbsent(detour, this::needsOfDetour);
                for (Mode mode : model.modesOfRate(rate)) {
                    for (int n = place(mode, 0); n < place(mode, model.bandCount()); n++) {
                        least[n] = Math.min(least[n], needs[n]);
                    }
                }
            }
        }
        return least;
    }

    private double[] needsOfDetour(CandidateRoute detour) {
        double[] needs = filled(Double.POSITIVE_INFINITY);
        ReachTable reach = detour.reach();
        RegeneratorPlacement.Prices prices = new RegeneratorPlacement.Prices(model.bandCount(), detour.hops(), 0);
        for (int rate = 0; rate < model.ratesGbps().length; rate++) {
            for (Mode own : model.modesOfRate(rate)) {
                for (int ownBand = 0; ownBand < model.bandCount(); ownBand++) {
                    TransceiverTypes.End end =
                            new TransceiverTypes.End(restorer.types().of(own), ownBand);
                    needs[place(own, ownBand)] = reach.farthest(own, ownBand, 0) == detour.hops()
                            ? 0
                            : RegeneratorPlacement.cheapest(
                                            restorer.costs(),
                                            detour,
                                            model.modesOfRate(rate),
                                            reach,
                                            prices.withEnds(restorer.between(
                                                    detour,
                                                    end,
                                                    end,
                                                    (place, mode, band) ->
                                                            restorer.costs().segmentCost(mode) / 2)))
                                    .map(RegeneratorPlacement::weight)
                                    .orElse(Double.POSITIVE_INFINITY);
                }
            }
        }
        return needs;
    }
}
