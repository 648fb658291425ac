package org.spanwise.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spanwise.model.Strategy;
import org.spanwise.model.Units;
import org.spanwise.physics.SpanModel;
import org.spanwise.physics.SpanState;
import org.spanwise.work.Job;

/**
 * A span's capacity against its flat power, around the optimum.
 *
 * @param points in order of power; FRP's end where the backward solution runs away
 */
public record CapacityCurve(SpanResult optimum, List<Point> points) {
    private static final double STEP_DB = 0.5;
    private static final int STEPS_BELOW = 12;
    private static final int STEPS_ABOVE = 8;

    /** One flat power, and whether the caps allow it. */
    public record Point(double powerDbm, double capacityTbps, boolean allowed) {}

    /** Under shaped or fixed power the whole launch profile is moved up and down. */
    public static CapacityCurve around(SpanResult optimum, Caps caps, Job job) {
        SpanModel span = new SpanModel(optimum.state().setup());
        List<Point> points = new ArrayList<>();
        for (int step = -STEPS_BELOW; step <= STEPS_ABOVE; step++) {
            job.checkCancelled();
            double powerDbm = optimum.powerDbm() + step * STEP_DB;
            double factor = Units.fromDb(step * STEP_DB);
            SpanState state = optimum.strategy() == Strategy.FRP
                    ? span.receiveFlat(powerDbm)
                    : span.launch(Arrays.stream(optimum.state().launchW())
                            .map(watts -> watts * factor)
                            .toArray());
            if (state != null) {
                points.add(new Point(powerDbm, state.capacityTbps(), caps.excessDb(state) <= Caps.ROUNDING_DB));
            }
        }
        return new CapacityCurve(optimum, List.copyOf(points));
    }
}
