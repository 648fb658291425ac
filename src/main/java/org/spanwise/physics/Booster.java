package org.spanwise.physics;

import java.util.Collections;
import java.util.List;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Setting;
import org.spanwise.model.Units;

/**
 * The amplifiers at the start of a link, one for each band.
 *
 * @param inputsDbm for each band, a channel's power out of the ROADM; {@link Setting#NONE} where the gain is set instead
 */
public record Booster(List<AmplifierModel> models, double gainDb, List<Double> inputsDbm) {
    /** With the bands' constant noise figures and a set gain. */
    public static Booster constant(int bands, double gainDb) {
        return new Booster(
                Collections.nCopies(bands, gainDb > 0 ? AmplifierModel.CONSTANT : AmplifierModel.ABSENT),
                gainDb,
                Collections.nCopies(bands, Setting.NONE));
    }

    /** What reaches the boosters when they deliver this. */
    public double[] inputW(ChannelPlan plan, double[] outputW) {
        double[] inputW = new double[outputW.length];
        double gain = Units.fromDb(gainDb);
        for (int b = 0; b < models.size(); b++) {
            double setW = Units.toWatts(inputsDbm.get(b));
            for (int i = plan.blocks().get(b).first(); i < plan.blocks().get(b).end(); i++) {
                inputW[i] = Double.isFinite(setW) ? setW : outputW[i] / gain;
            }
        }
        return inputW;
    }

    /** Each channel's 1/OSNR when they feed this span. */
    public double[] noiseRatio(SpanState first) {
        double[] feedW = first.feedW();
        return new Amplifier(first.setup(), this)
                .noiseRatio(inputW(first.setup().channels(), feedW), feedW);
    }
}
