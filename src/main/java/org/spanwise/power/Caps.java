package org.spanwise.power;

import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Units;
import org.spanwise.physics.SpanState;

/**
 * The limits on a launch profile.
 *
 * @param channelDbm on each channel's launch power
 * @param bandOutputDbm on the total output of each band's amplifier; {@link Setting#NONE} for no limit
 */
public record Caps(double channelDbm, double bandOutputDbm) {
    /** A power that sits on a cap comes back from watts a few bits above it. */
    static final double ROUNDING_DB = 1e-9;

    public static Caps of(Settings settings) {
        return new Caps(settings.get(Setting.MAX_POWER_DBM), settings.get(Setting.OUTPUT_LIMIT_DBM));
    }

    /** How far the span is above the nearer limit; negative when within both. */
    double excessDb(SpanState span) {
        return Math.max(channelExcessDb(span), amplifierExcessDb(span));
    }

    /** The nearer limit, if the span is within this margin of it or past it. */
    Cap reached(SpanState span, double marginDb) {
        if (excessDb(span) <= -marginDb) {
            return Cap.NONE;
        }
        return channelExcessDb(span) >= amplifierExcessDb(span) ? Cap.CHANNEL : Cap.AMPLIFIER;
    }

    private double channelExcessDb(SpanState span) {
        double strongestW = 0;
        for (double watts : span.launchW()) {
            strongestW = Math.max(strongestW, watts);
        }
        return Units.toDbm(strongestW) - channelDbm;
    }

    private double amplifierExcessDb(SpanState span) {
        double strongestW = 0;
        for (ChannelPlan.Block block : span.setup().channels().blocks()) {
            double totalW = 0;
            for (int i = block.first(); i < block.end(); i++) {
                totalW += span.launchW()[i];
            }
            strongestW = Math.max(strongestW, totalW);
        }
        return Units.toDbm(strongestW) + span.setup().inputLossDb() - bandOutputDbm;
    }
}
