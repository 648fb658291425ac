package org.spanwise.power;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spanwise.physics.Booster;
import org.spanwise.physics.SpanState;

/** The part of its link's booster noise that a span counts as its own while its power is chosen. */
public record BoosterShare(@Nullable Booster booster, double share) {
    public static final BoosterShare NONE = new BoosterShare(null, 0);

    /** The span's amplifier noise with that part, and its interference. */
    LocalModel.Noise noise(SpanState state) {
        if (booster == null) {
            return new LocalModel.Noise(state.aseRatio(), state.nliRatio());
        }
        double[] ase = booster.noiseRatio(state);
        Arrays.setAll(ase, i -> share * ase[i] + state.aseRatio()[i]);
        return new LocalModel.Noise(ase, state.nliRatio());
    }
}
