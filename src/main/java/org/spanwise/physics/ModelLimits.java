package org.spanwise.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.FiberType;
import org.spanwise.model.InputException;
import org.spanwise.model.NliModel;
import org.spanwise.model.Numbers;
import org.spanwise.model.Units;

/** Where a channel plan and a fiber take the model outside what it was made for. */
public final class ModelLimits {

    private static final double DOUBTFUL_PS2_PER_KM = 3;
    private static final double LEAST_FITTED_GBD = 32;
    private static final double MOST_FITTED_GBD = 128;

    private ModelLimits() {}

    public static List<String> warnings(ChannelPlan plan, FiberType fiber, NliModel nli) {
        List<String> warnings = new ArrayList<>();
        if (nli != NliModel.GAUSSIAN
                && (plan.symbolRateGbd() < LEAST_FITTED_GBD || plan.symbolRateGbd() > MOST_FITTED_GBD)) {
            warnings.add("The modulation-format factor was fitted for 32 to 128 GBd, not "
                    + Numbers.plain(plan.symbolRateGbd()) + " GBd. The Gaussian NLI setting does without it.");
        }
        warn(
                warnings,
                plan,
                fiber,
                i -> dispersionPs2PerKm(plan, fiber, i) < DOUBTFUL_PS2_PER_KM,
                "|β2| is under 3 ps²/km, where the NLI model is unreliable");
        warn(
                warnings,
                plan,
                fiber,
                i -> Units.toNm(plan.frequencyThz(i)) < fiber.cutoffNm(),
                "the wavelength is below the cutoff of " + Numbers.plain(fiber.cutoffNm())
                        + " nm, where the fiber is not single-mode");
        warn(
                warnings,
                plan,
                fiber,
                i -> fiber.loss().extrapolates(Units.toNm(plan.frequencyThz(i))),
                "the loss table has ended, and the reference curve's shape continues it");
        return warnings;
    }

    static void refuseZeroDispersion(ChannelPlan plan, FiberType fiber) {
        for (int i = 0; i < plan.size(); i++) {
            double beta = dispersionPs2PerKm(plan, fiber, i);
            if (beta < FiberType.LEAST_BETA2_PS2_PER_KM) {
                throw new InputException(
                        "Channel " + i + " (band "
                                + plan.blockOf(i).band() + ", "
                                + Numbers.plain(plan.frequencyThz(i)) + " THz) has |β2| = " + Numbers.fixed(beta, 2)
                                + " ps²/km in "
                                + fiber.name()
                                + ". The model needs at least 1 ps²/km: switch the band off, move it, or choose another fiber.");
            }
        }
    }

    private static double dispersionPs2PerKm(ChannelPlan plan, FiberType fiber, int channel) {
        return Math.abs(fiber.dispersion().beta2Ps2PerKmAt(plan.frequencyThz(channel)));
    }

    private static void warn(
            List<String> warnings, ChannelPlan plan, FiberType fiber, IntPredicate affected, String what) {
        int[] channels = IntStream.range(0, plan.size()).filter(affected).toArray();
        if (channels.length > 0) {
            String bands = Arrays.stream(channels)
                    .mapToObj(i -> plan.blockOf(i).band())
                    .distinct()
                    .collect(Collectors.joining("+"));
            warnings.add(fiber.name() + ": for " + Numbers.count(channels.length, "channel") + " in " + bands + ", "
                    + what + ".");
        }
    }
}
