package org.spanwise.power;

import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.physics.SpanModel;
import org.spanwise.work.Job;

/** A way of choosing a span's launch profile. Strategies are values: equal ones choose alike. */
public sealed interface PowerStrategy permits FlatPower, FixedPower, ShapedPower {
    /** Throws an {@link InputException} if no launch profile meets the caps. */
    SpanResult choose(SpanModel span, Job job);

    /**
     * The strategy under these settings.
     *
     * @param boosterExcessGain the span's share of its link's booster noise, as (G − 1) / spans
     */
    static PowerStrategy of(Strategy strategy, Settings settings, double boosterExcessGain) {
        Caps caps = Caps.of(settings);
        return switch (strategy) {
            case FLP, FRP -> new FlatPower(strategy, caps);
            case FIXED -> new FixedPower(settings.get(Setting.FIXED_POWER_DBM), caps);
            case SHAPED -> new ShapedPower(caps, settings.options().objective(), boosterExcessGain);
        };
    }
}
