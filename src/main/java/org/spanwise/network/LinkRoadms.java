package org.spanwise.network;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.AsBuilt;
import org.spanwise.model.BuiltAmplifier;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Units;
import org.spanwise.model.internal.RoadmPaths;

/**
 * The ROADMs at the ends of one direction of a link, by channel. A ROADM cannot amplify, and the amplifiers after it keep
 * their gain, so a channel that enters under the target stays low along the whole link. Its <i>level</i> is its power over
 * the planned one: amplifier noise goes with 1/level, and interference with level².
 */
final class LinkRoadms {
    /** Powers and noise ratios, which are the same over a band. */
    private record Band(double addLevel, double neededW, double addRatio, double expressRatio, double dropRatio) {}

    private final Band[] byChannel;
    /** By channel; infinite where nothing is known. */
    private final double[] arrivesW;

    private boolean ideal = true;

    LinkRoadms(LinkPower power, Settings settings, boolean backward) {
        AsBuilt built = power.link().asBuiltWithin(settings.get(Setting.MAX_SPAN_KM));
        ChannelPlan plan = settings.channels();
        arrivesW = power.arrivingW();
        byChannel = new Band[plan.size()];
        for (ChannelPlan.Block band : plan.blocks()) {
            IntFunction<RoadmPaths> at = position -> built.at(backward, position, band.band())
                    .map(BuiltAmplifier::roadm)
                    .orElse(RoadmPaths.IDEAL);
            RoadmPaths start = at.apply(0);
            RoadmPaths end = at.apply(built.spanCount());
            ideal &= start.equals(RoadmPaths.IDEAL) && end.equals(RoadmPaths.IDEAL);
            Arrays.fill(
                    byChannel,
                    band.first(),
                    band.end(),
                    new Band(
                            Units.fromDb(-start.addShortfallDb()),
                            start.expressNeedsDbm() == null ? 0 : Units.toWatts(start.expressNeedsDbm()),
                            ratio(start.addOsnrDb(), plan),
                            ratio(start.expressOsnrDb(), plan),
                            ratio(end.dropOsnrDb(), plan)));
        }
    }

    private static double ratio(@Nullable Double osnrDb, ChannelPlan plan) {
        return osnrDb == null ? 0 : Units.fromDb(-osnrDb) * plan.symbolRateGbd() / Units.TENTH_NM_GHZ;
    }

    boolean isIdeal() {
        return ideal;
    }

    /** @param before the link that the channel comes from, at that level; null where it is added */
    double level(int channel, @Nullable LinkRoadms before, double levelBefore) {
        Band own = byChannel[channel];
        return before == null ? own.addLevel : Math.min(1, levelBefore * before.arrivesW[channel] / own.neededW);
    }

    /** The noise of entering the link and, if it is the channel's last, of being dropped. */
    double noiseRatio(int channel, boolean added, boolean dropped) {
        Band own = byChannel[channel];
        return (added ? own.addRatio : own.expressRatio) + (dropped ? own.dropRatio : 0);
    }
}
