package org.spanwise.study;

import java.util.ArrayList;
import java.util.List;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.network.Lightpath;
import org.spanwise.network.LinkPower;
import org.spanwise.network.PathQuality;
import org.spanwise.network.Route;
import org.spanwise.network.SpanSite;
import org.spanwise.physics.SpanModel;
import org.spanwise.power.CapacityCurve;
import org.spanwise.power.Caps;
import org.spanwise.power.SpanResult;
import org.spanwise.work.Job;

/**
 * Runs studies, reusing every span and route that did not change. Safe across threads. Each method throws an
 * {@link InputException} for what the planner can correct, and a {@link CancellationException} when its job is cancelled.
 */
public final class Studies {
    private final SpanOptimizer optimizer = new SpanOptimizer();

    /** One span: a link's ({@link SpanSite#along}) or a free one ({@link SpanSite#free}). */
    public SpanStudy span(SpanSite site, List<Strategy> strategies, Job job) {
        List<SpanResult> results =
                job.map("Optimizing the span", strategies, strategy -> optimizer.span(site, strategy, job));
        return new SpanStudy(site, results, Warnings.ofSpan(site, results));
    }

    /** Power along the fiber and capacity against power, for each of the study's strategies. */
    public List<SpanDetails> details(SpanStudy study, Job job) {
        Caps caps = Caps.of(study.site().settings());
        return job.map(
                "Tracing the span",
                study.results(),
                result -> new SpanDetails(
                        result,
                        new SpanModel(result.state().setup())
                                .trace(result.state().launchW()),
                        CapacityCurve.around(result, caps, job)));
    }

    /** The span with each of {@link BandSets#growing} lit, such as C, L+C and L+C+S. */
    public List<SpanStudy> bandSets(SpanSite site, List<Strategy> strategies, Job job) {
        return job.inTurn(
                "Comparing bands",
                BandSets.growing(site.settings()),
                settings -> span(site.withSettings(settings), strategies, job.quiet()));
    }

    /** The same fiber and amplifiers at each of these span lengths. */
    public List<SpanStudy> lengths(SpanSite site, List<Double> lengthsKm, List<Strategy> strategies, Job job) {
        return job.inTurn("Optimizing lengths", lengthsKm, km -> span(site.withLengthKm(km), strategies, job.quiet()));
    }

    /** Launch power and amplifier settings for every link. */
    public PowerStudy power(Scenario scenario, List<Strategy> strategies, Job job) {
        List<NetworkPower> results = new ArrayList<>();
        for (Strategy strategy : strategies) {
            List<LinkPower> links = optimizer.links(scenario, strategy, job);
            List<Double> worstDb = job.quiet()
                    .map(
                            "",
                            links,
                            link -> new Lightpath(
                                            1,
                                            Route.of(link.link()),
                                            new PathQuality(scenario.settings(), List.of(link))
                                                    .gsnrDb(Route.of(link.link())))
                                    .minGsnrDb());
            results.add(new NetworkPower(
                    strategy,
                    links,
                    worstDb.stream().mapToDouble(Double::doubleValue).toArray()));
        }
        return new PowerStudy(scenario, List.copyOf(results), Warnings.ofNetwork(scenario, results));
    }
}
