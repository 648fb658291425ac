package org.spanwise.study;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spanwise.model.Units;
import org.spanwise.physics.RamanGain;
import org.spanwise.physics.SpanSetup;
import org.spanwise.physics.SpanState;

/**
 * The curves of a span's fiber.
 *
 * @param lossDbPerKm by channel, splices included and Raman scattering not
 * @param areaUm2 by channel
 * @param ramanPerWattKm by {@code ramanOffsetThz}, with the highest channel as the pump
 */
public record FiberCurves(double[] lossDbPerKm, double[] areaUm2, double[] ramanOffsetThz, double[] ramanPerWattKm) {
    private static final double OFFSET_STEP_THZ = 0.25;
    private static final int OFFSETS = 121;

    public static FiberCurves of(SpanSetup setup) {
        double[] thz = setup.channels().frequenciesThz();
        double pumpThz = thz[thz.length - 1];
        double[] offsets = IntStream.range(0, OFFSETS)
                .mapToDouble(n -> n * OFFSET_STEP_THZ)
                .toArray();
        return new FiberCurves(
                Arrays.stream(thz).map(f -> setup.dbPerKm(Units.toNm(f))).toArray(),
                Arrays.stream(thz).map(setup.fiber()::areaUm2At).toArray(),
                offsets,
                Arrays.stream(offsets)
                        .map(offset -> RamanGain.perWattKm(setup.fiber(), pumpThz, pumpThz - offset))
                        .toArray());
    }

    /** Each channel's mean loss at this launch profile, Raman scattering included. */
    public static double[] lossWithRamanDbPerKm(SpanState span) {
        return IntStream.range(0, span.launchW().length)
                .mapToDouble(i -> Units.toDb(span.launchW()[i] / span.receivedW()[i])
                        / span.setup().lengthKm())
                .toArray();
    }
}
