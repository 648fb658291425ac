package org.spanwise.study;

import java.util.Comparator;
import java.util.List;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;

/** Simulations of one scenario on the same requests, in the order of {@link Variants#all}. */
public record BlockingStudy(LightpathStudy lightpaths, List<BlockingResult> results, List<Warning> warnings) {
    public Scenario scenario() {
        return lightpaths.scenario();
    }

    /** The share of the link's channels that is taken at the blocking target. */
    public double fill(BlockingResult result, Link link) {
        return result.loading().fillAtTarget()[scenario().topology().linkIndex(link.id())];
    }

    /** The variants by what they carry, the most first; equals keep their order. */
    public List<BlockingResult> ranked() {
        return results.stream().sorted(BlockingResult.BEST_FIRST).toList();
    }

    public BlockingResult best() {
        return ranked().get(0);
    }

    /** The links by their fill under the best variant. */
    public List<Link> fullestFirst() {
        BlockingResult best = best();
        return scenario().topology().links().stream()
                .sorted(Comparator.comparingDouble(link -> -fill(best, link)))
                .toList();
    }
}
