package org.spanwise.layout;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphstream.algorithm.Kruskal;
import org.graphstream.graph.Graph;
import org.graphstream.graph.implementations.SingleGraph;
import org.spanwise.model.Position;

/**
 * Joins sites as operators do: the shortest tree first, then a second way out for each dead end, then the short links
 * that close the largest rings. Links cross only when there are too many for the plane.
 */
final class Mesh {
    private static final int[] RING_HOPS = {24, 12, 8, 6, 5, 4, 3, 2};

    private final List<Position> sites;
    private final List<List<Integer>> near = new ArrayList<>();
    private final List<List<Integer>> joined = new ArrayList<>();
    private final Set<Spring> links = new LinkedHashSet<>();

    private Mesh(List<Position> sites) {
        this.sites = sites;
    }

    static List<Spring> join(List<Position> sites, int count) {
        Mesh mesh = new Mesh(sites);
        List<Spring> candidates = mesh.candidates(Math.min(sites.size() - 1, 6 + 2 * count / sites.size()));
        mesh.addTree(candidates);
        mesh.add(candidates, count, link -> mesh.endsDead(link) && !mesh.within(link, 2) && !mesh.crosses(link));
        for (int hops : RING_HOPS) {
            mesh.add(candidates, count, link -> !mesh.within(link, hops - 1) && !mesh.crosses(link));
        }
        mesh.add(candidates, count, link -> true);
        return mesh.links.stream()
                .sorted(Comparator.comparingInt(Spring::a).thenComparingInt(Spring::b))
                .toList();
    }

    static double distance(Position a, Position b) {
        return Math.sqrt((a.x() - b.x()) * (a.x() - b.x()) + (a.y() - b.y()) * (a.y() - b.y()));
    }

    /** From each site to its nearest neighbors, and to the nearest earlier site so that all connect; shortest first. */
    private List<Spring> candidates(int neighbors) {
        Set<Spring> candidates = new LinkedHashSet<>();
        for (int i = 0; i < sites.size(); i++) {
            Position site = sites.get(i);
            double[] km =
                    sites.stream().mapToDouble(other -> distance(site, other)).toArray();
            km[i] = Double.MAX_VALUE;
            near.add(new ArrayList<>());
            joined.add(new ArrayList<>());
            for (int k = i == 0 ? 0 : -1; k < neighbors; k++) {
                int best = 0;
                for (int j = 1; j < (k < 0 ? i : km.length); j++) {
                    best = km[j] < km[best] ? j : best;
                }
                candidates.add(new Spring(Math.min(i, best), Math.max(i, best), km[best]));
                if (k >= 0) {
                    near.get(i).add(best);
                    km[best] = Double.MAX_VALUE;
                }
            }
        }
        return candidates.stream()
                .sorted(Comparator.comparingDouble(Spring::length))
                .toList();
    }

    private void addTree(List<Spring> candidates) {
        Graph graph = new SingleGraph("candidates");
        IntStream.range(0, sites.size()).forEach(i -> graph.addNode(String.valueOf(i)));
        for (int i = 0; i < candidates.size(); i++) {
            // The rank stands for the length, and has no ties.
            graph.addEdge(
                            String.valueOf(i),
                            candidates.get(i).a(),
                            candidates.get(i).b())
                    .setAttribute("weight", i);
        }
        Kruskal tree = new Kruskal();
        tree.init(graph);
        tree.compute();
        tree.getTreeEdgesStream().forEach(edge -> add(candidates.get(edge.getIndex())));
    }

    private void add(List<Spring> candidates, int count, Predicate<Spring> wanted) {
        for (Spring link : candidates) {
            if (links.size() < count && !links.contains(link) && wanted.test(link)) {
                add(link);
            }
        }
    }

    private void add(Spring link) {
        links.add(link);
        joined.get(link.a()).add(link.b());
        joined.get(link.b()).add(link.a());
    }

    private boolean endsDead(Spring link) {
        return joined.get(link.a()).size() == 1 || joined.get(link.b()).size() == 1;
    }

    private boolean within(Spring link, int hops) {
        BitSet seen = new BitSet();
        List<Integer> front = List.of(link.a());
        for (int hop = 0; hop < hops && !seen.get(link.b()); hop++) {
            List<Integer> next = new ArrayList<>();
            for (int site : front) {
                for (int other : joined.get(site)) {
                    if (!seen.get(other)) {
                        seen.set(other);
                        next.add(other);
                    }
                }
            }
            front = next;
        }
        return seen.get(link.b());
    }

    private boolean crosses(Spring link) {
        Line2D line = line(link.a(), link.b());
        IntPredicate apart = site -> site != link.a() && site != link.b();
        return Stream.concat(near.get(link.a()).stream(), near.get(link.b()).stream())
                .filter(apart::test)
                .anyMatch(site -> joined.get(site).stream()
                        .anyMatch(other -> apart.test(other) && line.intersectsLine(line(site, other))));
    }

    private Line2D line(int a, int b) {
        return new Line2D.Double(
                sites.get(a).x(),
                sites.get(a).y(),
                sites.get(b).x(),
                sites.get(b).y());
    }
}
