package org.spanwise.network.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import org.spanwise.model.Band;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Units;
import org.spanwise.network.Route;
import org.spanwise.work.Job;

/**
 * What is known of the model's errors, before any reading or after a calibration. Link l's noise is really
 * 10^((a + b_l + c_l·x) / 10) times the model's, with a shared by a band's links and x running from −1 to 1 across the band.
 * Safe across threads.
 *
 * <p>A design asks {@code quality.modelError().sigmaDb(new Carriers(settings, quality).noise(…))}, which is the σ after
 * calibration where the scenario has that on, and the prior one otherwise.
 */
public final class ModelError {
    private final Settings settings;
    private final Map<Unknown, Integer> numbers;
    private final Set<Integer> directedLinks;
    private final double[] errorsDb;
    private final Covariance covariance;

    /** An unknown with no number has its prior, and is independent of all others. */
    ModelError(
            Settings settings,
            Map<Unknown, Integer> numbers,
            Set<Integer> directedLinks,
            double[] errorsDb,
            Covariance covariance) {
        this.settings = settings;
        this.numbers = numbers;
        this.directedLinks = directedLinks;
        this.errorsDb = errorsDb;
        this.covariance = covariance;
    }

    /** Before any reading. */
    public static ModelError prior(Settings settings) {
        return Calibration.of(settings, List.of(), Job.unwatched()).error();
    }

    /** With these links back at their prior. */
    public ModelError without(Set<Integer> links) {
        Map<Unknown, Integer> kept = new HashMap<>(numbers);
        kept.keySet().removeIf(unknown -> unknown.kind() != Unknown.Kind.BAND && links.contains(unknown.link()));
        Set<Integer> directed = new HashSet<>(directedLinks);
        directed.removeAll(links);
        return new ModelError(settings, kept, directed, errorsDb, covariance);
    }

    /** The a. */
    public double bandOffsetDb(String band) {
        return mostProbableDb(Unknown.ofBand(band));
    }

    /** The b. */
    public double offsetDb(int link) {
        return mostProbableDb(Unknown.ofLink(Unknown.Kind.LINK, link));
    }

    /** The c. */
    public double tiltDb(int link) {
        return mostProbableDb(Unknown.ofLink(Unknown.Kind.TILT, link));
    }

    /** Of the b. */
    public double offsetSigmaDb(int link) {
        return Math.sqrt(variance(Map.of(Unknown.ofLink(Unknown.Kind.LINK, link), 1.0)));
    }

    private double mostProbableDb(Unknown unknown) {
        Integer number = numbers.get(unknown);
        return number == null ? 0 : errorsDb[number];
    }

    /** The most probable dB by which a link is noisier than the model, for the light that leaves this node. */
    public double excessDb(int link, int fromNode, BandPlace place) {
        return sum(link, fromNode, place, this::mostProbableDb);
    }

    /** The same as a factor, for each channel of a comb. */
    public double[] factors(int link, int fromNode, Settings comb) {
        ChannelPlan plan = comb.channels();
        double[] factors = new double[plan.size()];
        for (ChannelPlan.Block block : plan.blocks()) {
            Band band = comb.band(block.band());
            double middleDb = excessDb(link, fromNode, new BandPlace(band.name(), 0));
            double tiltDb = tiltDb(link);
            for (int i = block.first(); i < block.end(); i++) {
                factors[i] = Units.fromDb(middleDb
                        + tiltDb * BandPlace.of(band, plan.frequencyThz(i)).x());
            }
        }
        return factors;
    }

    private double sum(int link, int fromNode, BandPlace place, ToDoubleFunction<Unknown> db) {
        double sum = 0;
        for (Unknown.Term term : Unknown.terms(link, fromNode, place, directedLinks.contains(link))) {
            sum += term.factor() * db.applyAsDouble(term.unknown());
        }
        return sum;
    }

    private PathNoise raised(PathNoise noise, ToDoubleFunction<Unknown> db) {
        return noise.raised(
                n -> sum(noise.route().links().get(n), noise.route().nodes().get(n), noise.place(), db));
    }

    /** For noise that has not been corrected yet. */
    public PathNoise corrected(PathNoise model) {
        return raised(model, this::mostProbableDb);
    }

    /** The σ of a carrier's OSNR, from its noise as corrected. */
    public double sigmaDb(PathNoise noise) {
        return Math.sqrt(variance(slopes(noise)));
    }

    /** The same for all carriers of a band whose light takes this route. */
    public PathError along(Route route, String band) {
        List<Unknown> all = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        BandPlace middle = new BandPlace(band, 0);
        for (int n = 0; n < route.links().size(); n++) {
            int link = route.links().get(n);
            for (Unknown.Term term : Unknown.terms(link, route.nodes().get(n), middle, directedLinks.contains(link))) {
                all.add(term.unknown());
                places.add(n);
            }
        }
        // The fitted unknowns come first.
        Map<Unknown, Integer> order = new HashMap<>();
        int[] fitted = new int[all.size()];
        for (Unknown unknown : all) {
            Integer number = numbers.get(unknown);
            if (number != null && order.putIfAbsent(unknown, order.size()) == null) {
                fitted[order.size() - 1] = number;
            }
        }
        int count = order.size();
        double[] priorsDb = new double[all.size()];
        List<PathError.Term> terms = new ArrayList<>();
        for (int n = 0; n < all.size(); n++) {
            Unknown unknown = all.get(n);
            Integer known = order.putIfAbsent(unknown, order.size());
            int at = known != null ? known : order.size() - 1;
            if (known == null) {
                priorsDb[at - count] = unknown.priorSigmaDb(settings);
            }
            terms.add(new PathError.Term(places.get(n), at, unknown.kind() == Unknown.Kind.TILT));
        }
        return new PathError(
                terms, Arrays.copyOf(fitted, count), Arrays.copyOf(priorsDb, order.size() - count), covariance);
    }

    /** What a reading of this carrier would take off the variance of the difference between two links' offsets, in dB². */
    public double tellsApart(PathNoise noise, int link, int other) {
        Map<Unknown, Double> slopes = slopes(noise);
        double own = variance(slopes);
        Map<Unknown, Double> difference =
                Map.of(Unknown.ofLink(Unknown.Kind.LINK, link), 1.0, Unknown.ofLink(Unknown.Kind.LINK, other), -1.0);
        difference.forEach((unknown, sign) -> slopes.merge(unknown, sign, Double::sum));
        double shared = (variance(slopes) - own - variance(difference)) / 2;
        return shared * shared / (own + Math.pow(settings.get(Setting.READING_SIGMA_DB), 2));
    }

    private Map<Unknown, Double> slopes(PathNoise noise) {
        Map<Unknown, Double> slopes = new LinkedHashMap<>();
        double total = noise.totalRatio();
        for (int n = 0; n < noise.linkRatios().length; n++) {
            int link = noise.route().links().get(n);
            for (Unknown.Term term :
                    Unknown.terms(link, noise.route().nodes().get(n), noise.place(), directedLinks.contains(link))) {
                slopes.merge(term.unknown(), term.factor() * noise.linkRatios()[n] / total, Double::sum);
            }
        }
        return slopes;
    }

    private double variance(Map<Unknown, Double> weights) {
        int[] places = new int[weights.size()];
        double[] values = new double[weights.size()];
        int known = 0;
        double ofOthers = 0;
        for (Map.Entry<Unknown, Double> weight : weights.entrySet()) {
            Integer number = numbers.get(weight.getKey());
            if (number == null) {
                ofOthers += Math.pow(weight.getValue() * weight.getKey().priorSigmaDb(settings), 2);
            } else {
                places[known] = number;
                values[known++] = weight.getValue();
            }
        }
        return ofOthers + covariance.of(new SparseVector(Arrays.copyOf(places, known), Arrays.copyOf(values, known)));
    }

    /**
     * One network that the real one may be: the dB by which each carrier's OSNR is above its prediction there. Carriers that
     * share links share their errors. The same seed gives the same network, whichever carriers are asked about.
     */
    public ToDoubleFunction<PathNoise> draw(long seed) {
        ToDoubleFunction<Unknown> db = drawnDb(seed);
        return noise -> raised(noise, db).osnrDb() - noise.osnrDb();
    }

    /** The same by seed, for these carriers in their order. */
    public LongFunction<double[]> draws(List<PathNoise> noises) {
        CarrierDraws draws = new CarrierDraws(noises, directedLinks);
        return seed -> draws.gainsDb(drawnDb(seed));
    }

    private ToDoubleFunction<Unknown> drawnDb(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long ofOthers = random.nextLong();
        double[] drawnDb = covariance.draw(random);
        return unknown -> {
            Integer number = numbers.get(unknown);
            return number != null
                    ? drawnDb[number]
                    : unknown.priorSigmaDb(settings) * new SplittableRandom(ofOthers + unknown.serial()).nextGaussian();
        };
    }
}
