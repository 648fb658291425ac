package org.spanwise.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.spanwise.model.Coordinates;
import org.spanwise.model.InputException;
import org.spanwise.model.Limits;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Position;
import org.spanwise.model.Quantity;
import org.spanwise.model.Setting;
import org.spanwise.model.Topology;

/** Makes up a connected mesh like a national backbone: sites about 100 km apart, joined to their neighbors. */
public final class NetworkGenerator {
    public static final Quantity NODES = Quantity.integer("Nodes", 2, Limits.NODES, "How many sites the network has.");
    public static final Quantity LINKS = Quantity.integer(
            "Links", 1, Limits.LINKS, "How many links join them; backbones have about 1.3 to 1.8 for each node.");
    public static final Quantity CORE_NODES =
            Quantity.integer("Core nodes", 2, Limits.CORE_NODES, "How many of the sites add and drop traffic.");
    private static final double SPACING_KM = 100;

    private NetworkGenerator() {}

    public static Topology generate(int nodes, int links, int coreNodes, long seed) {
        NODES.check(nodes);
        check(LINKS, nodes - 1, nodes * (nodes - 1) / 2, links, nodes);
        check(CORE_NODES, 2, nodes, coreNodes, nodes);
        List<Position> sites = sites(nodes, new Random(seed));
        List<Node> made = new ArrayList<>();
        List<Link> joined = new ArrayList<>();
        int[] degrees = new int[nodes];
        for (Spring link : Mesh.join(sites, links)) {
            double km = Math.max(1, Math.rint(link.length() * Setting.ROUTE_FACTOR.defaultValue()));
            joined.add(Link.of(joined.size() + 1, link.a() + 1, link.b() + 1, km));
            degrees[link.a()]++;
            degrees[link.b()]++;
        }
        BitSet core = core(sites, degrees, coreNodes);
        for (int i = 0; i < nodes; i++) {
            made.add(new Node(i + 1, "N" + (i + 1), sites.get(i), core.get(i), 0));
        }
        return new Topology(Coordinates.DRAWING, made, joined);
    }

    private static void check(Quantity quantity, int least, int most, int value, int nodes) {
        try {
            Quantity.integer(quantity.label(), least, Math.min(most, quantity.max()), "")
                    .check(value);
        } catch (InputException e) {
            throw e.at("With " + nodes + " nodes");
        }
    }

    /** One site somewhere in each cell of a 3:2 grid, so that none crowd; cells to spare stay empty. */
    private static List<Position> sites(int count, Random random) {
        int columns = (int) Math.ceil(Math.sqrt(1.8 * count));
        int rows = (int) Math.ceil(1.2 * count / columns);
        List<Integer> cells =
                new ArrayList<>(IntStream.range(0, columns * rows).boxed().toList());
        Collections.shuffle(cells, random);
        return cells.stream()
                .limit(count)
                .sorted()
                .map(cell -> new Position(
                        Math.rint((cell % columns + 0.7 * random.nextDouble()) * SPACING_KM),
                        Math.rint((rows - Math.floorDiv(cell, columns) - 0.7 * random.nextDouble()) * SPACING_KM)))
                .toList();
    }

    /** Well-connected sites that lie far from one another. */
    private static BitSet core(List<Position> sites, int[] degrees, int count) {
        BitSet core = new BitSet();
        double[] clearance = new double[sites.size()];
        Arrays.fill(clearance, 1e9);
        while (core.cardinality() < count) {
            int best = 0;
            for (int i = 0; i < sites.size(); i++) {
                best = clearance[i] * degrees[i] > clearance[best] * degrees[best] ? i : best;
            }
            core.set(best);
            for (int i = 0; i < sites.size(); i++) {
                clearance[i] = Math.min(clearance[i], Mesh.distance(sites.get(i), sites.get(best)));
            }
        }
        return core;
    }
}
