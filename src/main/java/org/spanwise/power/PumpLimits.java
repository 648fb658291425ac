package org.spanwise.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.InputException;
import org.spanwise.model.Numbers;
import org.spanwise.model.Pump;
import org.spanwise.model.Pumps;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;

/**
 * What automatic pumps may be, and how a search sees them: as each pump's frequency in THz, followed by each one's power
 * in fifths of the most. A move of 1 in either then matters about as much as 1 dB of launch power.
 */
public record PumpLimits(int count, double eachMw, double totalMw, double gapThz, double highestThz) {
    private static final double UNITS = 5;
    /** Leaves room for a probe below. A pump that ends here is dropped. */
    private static final double LEAST_UNITS = 1.2 * LocalModel.PROBE;

    private static final double STEPS_PER_THZ = 20;

    public static PumpLimits of(Settings settings) {
        int count = (int) settings.get(Setting.AUTO_PUMPS);
        double totalMw = settings.get(Setting.AUTO_PUMP_TOTAL_MW);
        return new PumpLimits(
                count,
                Math.min(totalMw, settings.get(Setting.AUTO_PUMP_MW)),
                totalMw,
                settings.get(Setting.AUTO_PUMP_GAP_THZ),
                settings.get(Setting.AUTO_PUMP_MAX_THZ));
    }

    /** Whether they leave room for a pump above these channels. */
    public boolean fit(ChannelPlan plan) {
        return lowestThz(plan) <= highestThz;
    }

    private double lowestThz(ChannelPlan plan) {
        return Math.max(plan.upperEdgeThz() + LocalModel.PROBE, plan.frequencyThz(plan.size() - 1) + gapThz);
    }

    /** Throws an {@link InputException} unless they fit. */
    void check(ChannelPlan plan) {
        if (!fit(plan)) {
            throw new InputException("Automatic pumps must lie above " + Numbers.fixed(lowestThz(plan), 2)
                    + " THz and below "
                    + Pump.FREQUENCY.format(highestThz) + ". Raise the setting \""
                    + Setting.AUTO_PUMP_MAX_THZ.quantity().label()
                    + "\", or lower \"" + Setting.AUTO_PUMP_GAP_THZ.quantity().label() + "\".");
        }
    }

    /** Pumps of equal power, spread evenly over this range. */
    double[] spread(ChannelPlan plan, double fromThz, double toThz, double shareOfPower) {
        double[] point = new double[2 * count];
        double lowThz = Math.max(fromThz, lowestThz(plan));
        double highThz = Math.min(Math.max(toThz, lowThz + 1), highestThz);
        for (int p = 0; p < count; p++) {
            point[p] = lowThz + (highThz - lowThz) * (count == 1 ? 0.5 : p / (count - 1.0));
            point[count + p] = shareOfPower * UNITS * Math.min(1, totalMw / count / eachMw);
        }
        double[] anywhere = new double[point.length];
        Arrays.fill(anywhere, Double.POSITIVE_INFINITY);
        return project(plan, point, point, anywhere);
    }

    /** The allowed point nearest to the wanted one within the radii of the center. Variables after the pumps' have no other limit. */
    double[] project(ChannelPlan plan, double[] wanted, double[] center, double[] radii) {
        double[] point = new double[wanted.length];
        Arrays.setAll(point, k -> clamp(wanted[k], center[k] - radii[k], center[k] + radii[k]));
        double lowestThz = lowestThz(plan);
        for (int p = 0; p < count; p++) {
            point[p] = clamp(point[p], lowestThz, highestThz);
        }
        // Bisects on the total's Lagrange multiplier.
        double low = 0;
        double high = 0;
        if (lowered(wanted, center, radii, 0, point)) {
            return point;
        }
        for (int p = count; p < 2 * count; p++) {
            high = Math.max(high, wanted[p]);
        }
        while (high - low > 1e-7) {
            double middle = (low + high) / 2;
            if (lowered(wanted, center, radii, middle, point)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        lowered(wanted, center, radii, high, point);
        return point;
    }

    /** Writes the powers, each lowered by as much, and says whether their total is then allowed. */
    private boolean lowered(double[] wanted, double[] center, double[] radii, double by, double[] point) {
        double total = 0;
        for (int p = count; p < 2 * count; p++) {
            point[p] = clamp(clamp(wanted[p] - by, center[p] - radii[p], center[p] + radii[p]), LEAST_UNITS, UNITS);
            total += point[p];
        }
        return total <= UNITS * totalMw / eachMw;
    }

    private static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }

    Pumps pumps(double[] point) {
        return Pumps.of(IntStream.range(0, count)
                .mapToObj(p -> new Pump(point[p], powerMw(point, p)))
                .toList());
    }

    private double powerMw(double[] point, int pump) {
        return Math.min(eachMw, point[count + pump] * eachMw / UNITS);
    }

    /** As a planner would set them: to 0.05 THz and whole milliwatts, in order of frequency, without the idle ones. */
    Pumps rounded(ChannelPlan plan, double[] point) {
        List<Pump> pumps = new ArrayList<>();
        double lowestThz = Math.ceil(lowestThz(plan) * STEPS_PER_THZ) / STEPS_PER_THZ;
        double leftMw = totalMw;
        for (int p = 0; p < count; p++) {
            double mw = Math.min(Math.min(eachMw, leftMw), Math.rint(powerMw(point, p)));
            if (point[count + p] > LEAST_UNITS + 1e-6 && mw > 0) {
                pumps.add(new Pump(
                        clamp(
                                Math.rint(point[p] * STEPS_PER_THZ) / STEPS_PER_THZ,
                                Math.min(lowestThz, highestThz),
                                highestThz),
                        mw));
                leftMw -= mw;
            }
        }
        pumps.sort(Comparator.comparingDouble(Pump::frequencyThz));
        return Pumps.of(pumps);
    }
}
