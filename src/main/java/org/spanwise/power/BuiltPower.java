package org.spanwise.power;

import java.util.Arrays;
import java.util.Map;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Strategy;
import org.spanwise.physics.SpanModel;
import org.spanwise.physics.SpanState;
import org.spanwise.work.Job;

/**
 * The launch power and tilt that each band has as built. Nothing is optimized, but a band that has none takes FLP's.
 *
 * @param launches by the band's place among the lit ones
 */
record BuiltPower(Map<Integer, Launch> launches, FlatPower otherwise) implements PowerStrategy {
    @Override
    public SpanResult choose(SpanModel span, Job job) {
        ChannelPlan plan = span.setup().channels();
        Launch flat = new Launch(
                launches.size() == plan.blocks().size()
                        ? 0
                        : otherwise.choose(span, job).powerDbm(),
                0);
        SpanState state = span.launch(Launch.watts(plan, band -> launches.getOrDefault(band, flat)));
        return new SpanResult(
                Strategy.AS_BUILT,
                Arrays.stream(state.launchDbm()).average().orElseThrow(),
                otherwise.caps().reached(state, -Launch.SETTING_DB),
                state);
    }
}
