package org.spanwise.network.internal.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.spanwise.model.Units;

/** Some carriers' noise by the unknowns that raise it, so that a draw of the errors need find each only once. Immutable. */
final class CarrierDraws {
    /** One link of a carrier: its noise, and the places in {@link #unknowns} of its errors, with their factors. */
    private record Part(double ratio, int[] unknowns, double[] factors) {}

    private final List<Unknown> unknowns;
    private final PathNoise[] noises;
    private final Part[][] parts;

    CarrierDraws(List<PathNoise> noises, Set<Integer> directedLinks) {
        this.noises = noises.toArray(new PathNoise[0]);
        parts = new Part[noises.size()][];
        Map<Unknown, Integer> places = new LinkedHashMap<>();
        for (int carrier = 0; carrier < parts.length; carrier++) {
            PathNoise noise = noises.get(carrier);
            parts[carrier] = new Part[noise.linkRatios().length];
            for (int n = 0; n < parts[carrier].length; n++) {
                int link = noise.route().links().get(n);
                List<Unknown.Term> terms =
                        Unknown.terms(link, noise.route().nodes().get(n), noise.place(), directedLinks.contains(link));
                Part part = new Part(noise.linkRatios()[n], new int[terms.size()], new double[terms.size()]);
                for (int term = 0; term < terms.size(); term++) {
                    part.unknowns[term] = places.computeIfAbsent(terms.get(term).unknown(), unknown -> places.size());
                    part.factors[term] = terms.get(term).factor();
                }
                parts[carrier][n] = part;
            }
        }
        unknowns = List.copyOf(places.keySet());
    }

    /** By carrier, the dB by which its OSNR is above its prediction under these errors. */
    double[] gainsDb(ToDoubleFunction<Unknown> errorDb) {
        double[] errorsDb = new double[unknowns.size()];
        for (int n = 0; n < errorsDb.length; n++) {
            errorsDb[n] = errorDb.applyAsDouble(unknowns.get(n));
        }
        double[] gainsDb = new double[parts.length];
        for (int carrier = 0; carrier < parts.length; carrier++) {
            double total = noises[carrier].terminalRatio();
            for (Part part : parts[carrier]) {
                double db = 0;
                for (int term = 0; term < part.unknowns.length; term++) {
                    db += part.factors[term] * errorsDb[part.unknowns[term]];
                }
                total += part.ratio * Units.fromDb(db);
            }
            gainsDb[carrier] = Units.toDb(noises[carrier].totalRatio() / total);
        }
        return gainsDb;
    }
}
