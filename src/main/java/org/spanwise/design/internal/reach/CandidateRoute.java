package org.spanwise.design.internal.reach;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.spanwise.model.Topology;
import org.spanwise.network.Route;

/** A route that a service may take, with its risks and each mode's reach along it. Its nodes and links go by their places on it, from 0. */
public final class CandidateRoute {
    private final ReachModel model;
    private final Route route;
    private final int[] links;
    private final int[] nodes;
    private final boolean[] mayEndSegment;
    private final BitSet risks;
    private final Margins.Path path;
    private final ReachTable reach;

    /** @param nodeRisks whether the nodes between its ends count as risks */
    public CandidateRoute(ReachModel model, Route route, boolean nodeRisks) {
        this.model = model;
        this.route = route;
        Topology topology = model.graph().topology();
        links = model.graph().indexes(route);
        nodes = new int[links.length + 1];
        risks = model.graph().risks(route, nodeRisks);
        mayEndSegment = new boolean[nodes.length];
        for (int n = 0; n < nodes.length; n++) {
            nodes[n] = topology.nodeIndex(route.nodes().get(n));
            mayEndSegment[n] = n == 0
                    || n == links.length
                    || topology.nodes().get(nodes[n]).regenerators();
        }
        path = model.margins().along(route);
        reach = ReachTable.of(model.modes(), model.bandCount(), path, links.length);
    }

    public Route route() {
        return route;
    }

    public int hops() {
        return links.length;
    }

    /** The index in the topology of the link in this place. */
    public int link(int place) {
        return links[place];
    }

    public IntStream links() {
        return Arrays.stream(links);
    }

    /** The index in the topology of the node in this place. */
    public int node(int place) {
        return nodes[place];
    }

    /** Whether the node is an end of the route, or allows regenerators. */
    public boolean mayEndSegment(int place) {
        return mayEndSegment[place];
    }

    /** The set must not be changed. */
    public BitSet risks() {
        return risks;
    }

    public boolean isDisjointFrom(CandidateRoute other) {
        return !risks.intersects(other.risks);
    }

    /** On an empty network. The caller may shorten its copy. */
    public ReachTable reach() {
        return reach.copy();
    }

    public Margins.Stretch stretch(SegmentPlan segment) {
        return path.stretch(segment.first(), segment.last());
    }

    /** Whether a carrier of at least this bit rate gets from end to end on an empty network, with regenerators where they are allowed. */
    public boolean closes(double leastGbps) {
        return closes(leastGbps, mostSegments());
    }

    /** The slowest rate is the likeliest to, so it is tried first. */
    private boolean closes(double leastGbps, int segments) {
        for (int rate = model.ratesGbps().length - 1; rate >= 0; rate--) {
            if (model.ratesGbps()[rate] >= leastGbps && farthest(model.modesOfRate(rate), segments) == hops()) {
                return true;
            }
        }
        return false;
    }

    /** The place of the first link that no such carrier gets over; that of the last if one gets to the end. */
    public int firstGap(double leastGbps) {
        return Math.min(farthest(model.modesFrom(leastGbps), hops()), hops() - 1);
    }

    /** Of one carrier. */
    public int mostSegments() {
        return Math.min(hops() - 1, model.mostRegenerators()) + 1;
    }

    /** Whether such a carrier would get to the end with any number of regenerators. */
    public boolean closesWithMoreRegenerators(double leastGbps) {
        return closes(leastGbps, hops());
    }

    private int farthest(List<Mode> modes, int segments) {
        int reached = 0;
        int first = 0;
        for (int segment = 0; segment < segments && reached < hops(); segment++) {
            int lastStart = Math.min(reached, hops() - 1);
            for (; first <= lastStart; first++) {
                for (int band = 0; band < model.bandCount() && mayEndSegment[first]; band++) {
                    for (Mode mode : modes) {
                        reached = Math.max(reached, reach.farthest(mode, band, first));
                    }
                }
            }
        }
        return reached;
    }
}
