package org.spanwise.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Places a connected graph so that straight distances follow path lengths, by stochastic gradient descent on the stress
 * Σ (|xi − xj| − dij)² / dij² (Zheng, Pawar and Goodman, IEEE TVCG 25, 2738, 2019). In a large graph only the links and
 * the distances to some far-apart pivots count, which bounds the work. A force layout started at random would tangle.
 */
final class StressLayout {
    private static final int PAIRS = 50_000;
    private static final int ROUNDS = 30;

    private StressLayout() {}

    static double[][] of(int count, List<Spring> links) {
        List<List<Spring>> around =
                Stream.<List<Spring>>generate(ArrayList::new).limit(count).toList();
        for (Spring link : links) {
            around.get(link.a()).add(link);
            around.get(link.b()).add(new Spring(link.b(), link.a(), link.length()));
        }
        List<Spring> terms = new ArrayList<>(links);
        double[] toPivots = new double[count];
        Arrays.fill(toPivots, Double.MAX_VALUE);
        int pivot = 0;
        for (int p = 0; p < Math.min(count, PAIRS / count); p++) {
            double[] distances = distances(pivot, around);
            int farthest = 0;
            for (int i = 0; i < count; i++) {
                toPivots[i] = Math.min(toPivots[i], distances[i]);
                if (toPivots[i] > 0) {
                    terms.add(new Spring(pivot, i, distances[i]));
                }
                farthest = toPivots[i] > toPivots[farthest] ? i : farthest;
            }
            pivot = farthest;
        }
        return descend(count, terms);
    }

    private static double[] distances(int source, List<List<Spring>> around) {
        double[] distances = new double[around.size()];
        Arrays.fill(distances, Double.MAX_VALUE);
        distances[source] = 0;
        PriorityQueue<Spring> paths = new PriorityQueue<>(Comparator.comparingDouble(Spring::length));
        paths.add(new Spring(source, source, 0));
        while (!paths.isEmpty()) {
            Spring path = paths.remove();
            for (Spring link : path.length() > distances[path.b()] ? List.<Spring>of() : around.get(path.b())) {
                double length = path.length() + link.length();
                if (length < distances[link.b()]) {
                    distances[link.b()] = length;
                    paths.add(new Spring(source, link.b(), length));
                }
            }
        }
        return distances;
    }

    private static double[][] descend(int count, List<Spring> terms) {
        Random random = new Random(1);
        double[][] xy = new double[count][];
        Arrays.setAll(xy, i -> new double[] {random.nextDouble(), random.nextDouble()});
        double longest = terms.stream().mapToDouble(Spring::length).max().orElse(1);
        for (int round = 0; round < ROUNDS; round++) {
            double step = longest * longest * Math.pow(0.02 / (longest * longest), round / (ROUNDS - 1.0));
            Collections.shuffle(terms, random);
            for (Spring term : terms) {
                double[] a = xy[term.a()];
                double[] b = xy[term.b()];
                double dx = a[0] - b[0];
                double dy = a[1] - b[1];
                double distance = Math.sqrt(dx * dx + dy * dy) + 1e-12;
                double pull = Math.min(1, step / (term.length() * term.length())) * (1 - term.length() / distance) / 2;
                a[0] -= pull * dx;
                a[1] -= pull * dy;
                b[0] += pull * dx;
                b[1] += pull * dy;
            }
        }
        return xy;
    }
}
