package org.spanwise.design.internal.search;

import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.ReachTable;
import org.spanwise.design.internal.state.SpectrumUse;

/** Shortens each mode's reach along a route to where some slot of its width is free on all links. For one thread. */
final class Continuity {
    private final SpectrumUse spectrum;
    private final int bandCount;
    private final Mode[] widestFirst;
    /** The gaps that the links so far have in common, as {@link SpectrumUse#gaps} lists them, and room for the next such list. */
    private int[] common = new int[2];

    private int[] next = new int[2];
    private int count;

    Continuity(ReachModel model, SpectrumUse spectrum) {
        this.spectrum = spectrum;
        bandCount = model.bandCount();
        widestFirst = model.modesWidestFirst().toArray(new Mode[0]);
    }

    /** Returns whether any reach changed. */
    boolean limit(CandidateRoute route, ReachTable reach) {
        boolean changed = false;
        for (int band = 0; band < bandCount; band++) {
            // How many modes are stopped. Once all get to the end, so they do from every later node.
            int stopped = 1;
            for (int first = 0; first < route.hops() && stopped > 0; first++) {
                stopped = 0;
                common[0] = 0;
                common[1] = Integer.MAX_VALUE;
                count = 2;
                for (int place = first; place < route.hops() && stopped < widestFirst.length; place++) {
                    int widest = keepCommon(spectrum.gaps(route.link(place), band));
                    for (; stopped < widestFirst.length && widestFirst[stopped].cells() > widest; stopped++) {
                        changed |= reach.limit(widestFirst[stopped], band, first, place);
                    }
                }
            }
        }
        return changed;
    }

    /** Returns the widest gap that is left. */
    private int keepCommon(int[] gaps) {
        int narrowest = widestFirst[widestFirst.length - 1].cells();
        if (next.length < count + gaps.length) {
            next = new int[2 * (count + gaps.length)];
        }
        int widest = 0;
        int kept = 0;
        int own = 0;
        int other = 0;
        // Sign bits stand in for branches, which the processor could not predict.
        while (own < count && other < gaps.length) {
            int start = Math.max(common[own], gaps[other]);
            int end = Math.min(common[own + 1], gaps[other + 1]);
            next[kept] = start;
            next[kept + 1] = end;
            kept += 2 * ((narrowest - 1 - (end - start)) >>> 31);
            widest = Math.max(widest, end - start);
            int otherEndsFirst = (gaps[other + 1] - common[own + 1]) >>> 31;
            other += 2 * otherEndsFirst;
            own += 2 - 2 * otherEndsFirst;
        }
        int[] spare = common;
        common = next;
        next = spare;
        count = kept;
        return widest;
    }
}
