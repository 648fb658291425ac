package org.spanwise.traffic;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The links on which a path must look for free channels. Where every path over link A also crosses link B, a channel that is free on B is free on A, so A can be left out. Chains of transit nodes thus count as one link.
 */
final class ContestedLinks {
    private ContestedLinks() {}

    /** For each path, those of its links that no other stands in for. */
    static int[][] of(int[][] linksOf, int links) {
        // By link: the links that lie on all of its paths, itself among them.
        BitSet[] always = new BitSet[links];
        for (int[] path : linksOf) {
            BitSet crossed = new BitSet();
            Arrays.stream(path).forEach(crossed::set);
            for (int link : path) {
                if (always[link] == null) {
                    always[link] = (BitSet) crossed.clone();
                }
                always[link].and(crossed);
            }
        }
        // Of links with the very same paths, the first stands in for the rest.
        boolean[] contested = new boolean[links];
        for (int n = 0; n < links; n++) {
            int link = n;
            contested[link] = always[link] != null
                    && always[link].stream().allMatch(other -> other >= link && always[other].get(link));
        }
        return Arrays.stream(linksOf)
                .map(path -> Arrays.stream(path).filter(link -> contested[link]).toArray())
                .toArray(int[][]::new);
    }
}
