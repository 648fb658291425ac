package org.spanwise.network.internal.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spanwise.model.Settings;
import org.spanwise.work.Job;

/**
 * The model's errors as a set of readings shows them. docs/network.md has the method.
 *
 * @param predictions one for each observation, in their order
 */
public record Calibration(ModelError error, List<Prediction> predictions) {
    /** A reading that is further than this from what the others predict is named. */
    public static final double OUTLIER_SIGMAS = 4;

    /**
     * One observation after calibration.
     *
     * @param leftOutOsnrDb what the other readings predict for it; not a number if it was not read
     * @param sigmas how far its reading is from that; likewise
     * @param setAside whether it is an outlier whose links are all covered by other readings, and so is not fitted
     * @param flaggedLinks for an outlier that stays, the links that only it crosses
     */
    public record Prediction(
            Observation observation,
            PathNoise corrected,
            double sigmaDb,
            double leftOutOsnrDb,
            double sigmas,
            boolean setAside,
            List<Integer> flaggedLinks) {
        public boolean isFitted() {
            return observation.isRead() && !setAside;
        }

        public boolean isOutlier() {
            return setAside || sigmas > OUTLIER_SIGMAS;
        }
    }

    public static Calibration of(Settings settings, List<Observation> observations, Job job) {
        return new Fit(settings, observations, job).run();
    }

    /** Of the model against the fitted readings; not a number if there are none. */
    public double rmsBeforeDb() {
        return rms(each -> each.observation.model().osnrDb());
    }

    /** Of what the others predict for each of them. */
    public double rmsAfterDb() {
        return rms(Prediction::leftOutOsnrDb);
    }

    private double rms(ToDoubleFunction<Prediction> predictedDb) {
        return Math.sqrt(predictions.stream()
                .filter(Prediction::isFitted)
                .mapToDouble(each -> Math.pow(predictedDb.applyAsDouble(each) - each.observation.readOsnrDb(), 2))
                .average()
                .orElse(Double.NaN));
    }

    /** By link, the places of the fitted readings that cross it. */
    public Map<Integer, List<Integer>> readingsByLink() {
        Map<Integer, List<Integer>> byLink = new TreeMap<>();
        IntStream.range(0, predictions.size())
                .filter(row -> predictions.get(row).isFitted())
                .forEach(row -> predictions
                        .get(row)
                        .corrected
                        .route()
                        .links()
                        .forEach(link -> byLink.computeIfAbsent(link, id -> new ArrayList<>())
                                .add(row)));
        return byLink;
    }
}
