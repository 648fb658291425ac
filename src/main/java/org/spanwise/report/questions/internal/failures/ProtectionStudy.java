package org.spanwise.report.questions.internal.failures;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.model.Link;
import org.spanwise.model.Protection;
import org.spanwise.model.Quantity;
import org.spanwise.model.Scenario;
import org.spanwise.model.internal.bill.SparePairs;
import org.spanwise.model.internal.design.AcceptedDesign;
import org.spanwise.model.internal.failures.Schemes;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Parameter;
import org.spanwise.report.questions.QuestionInfo;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.report.questions.internal.StudyOfDesign;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.internal.design.Downtime;
import org.spanwise.study.internal.design.NewLinks;
import org.spanwise.work.Job;

/** What more availability would cost: the same demands under each scheme, and with the new link that saves the most minutes. */
public record ProtectionStudy() implements StudyOfDesign<ProtectionStudy.Result> {
    public static final String KEY = "protection-price";
    public static final String SCHEMES = "protection-schemes";
    public static final String LINKS = "protection-links";

    /** So many of the most promising new links are designed with. */
    private static final int DESIGNED_LINKS = 3;

    static final Parameter WITHIN = new Parameter(
            "within-km",
            Quantity.real(
                    "New links up to",
                    "km",
                    0,
                    20_000,
                    "The longest new cable to try between two nodes; 0 tries none."),
            500);

    private static final QuestionInfo INFO = new QuestionInfo(
            KEY,
            "protection",
            "What does availability cost? The demands are designed under none, 1+R, 1+1 and 1+1+R, and with the new links that promise the most.",
            new QuestionInfo.Tab(QuestionInfo.Tab.DESIGN, "Protection", "Compare schemes"),
            new QuestionInfo.Chapter("Design: protection", QuestionInfo.Reported.IF_ASKED),
            Set.of(QuestionInfo.Input.DEMANDS),
            List.of(WITHIN));

    /** The demands, with their own schemes, on the network with one more link. */
    public record NewLink(Link link, SchemeTotals totals) {}

    /**
     * All under the recommended strategy.
     *
     * @param design that of the demands as they are
     * @param schemes in the order of {@link Protection#cheapestFirst}
     * @param links those that the design uses and that save minutes or serve more services, the fewest minutes first
     */
    public record Result(
            Scenario scenario,
            Design design,
            SchemeTotals own,
            List<SchemeTotals> schemes,
            double withinKm,
            List<NewLink> links) {
        SchemeTotals under(Protection scheme) {
            return schemes.get(Protection.cheapestFirst().indexOf(scheme));
        }
    }

    @Override
    public QuestionInfo info() {
        return INFO;
    }

    @Override
    public Result run(StudyRequest request, Job job, Consumer<Result> soFar) {
        Scenario scenario = request.scenario();
        DesignStudy study = request.studies().design(scenario, request.strategies(), job);
        Design design = study.best();
        SchemeTotals own = SchemeTotals.of(study.scenario(), design);
        // Locked and accepted carriers belong to their own scheme, and would be paid for beside another's.
        Scenario fresh =
                scenario.withBrief(scenario.brief().withLocked(List.of()).withAccepted(AcceptedDesign.NONE));
        List<SchemeTotals> schemes = job.map("Designing each scheme", Protection.cheapestFirst(), scheme -> {
            Scenario under = Schemes.forAll(fresh, scheme);
            return under.equals(scenario)
                    ? own
                    : SchemeTotals.of(study.scenario(), design(request, under, design, job));
        });
        double withinKm = request.number(WITHIN);
        List<NewLink> links = job
                .map("Designing with new links", promising(study.scenario(), design, withinKm, job), link -> {
                    Scenario wider = with(scenario, link);
                    Design better = design(request, wider, design, job);
                    return Optional.of(new NewLink(link, SchemeTotals.of(SparePairs.opened(wider), better)))
                            .filter(found -> better.lit().stream().anyMatch(lit -> lit.linkId() == link.id())
                                    && (found.totals.meanMinutes() < own.meanMinutes()
                                            || found.totals.underserved() < own.underserved())
                                    && found.totals.placedGbps() >= own.placedGbps());
                })
                .stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(found -> found.totals.meanMinutes()))
                .toList();
        return new Result(study.scenario(), design, own, schemes, withinKm, links);
    }

    /** Those for all services, and the best for those that miss their availability, whose few Gb/s may not show in the mean. */
    private static List<Link> promising(Scenario scenario, Design design, double withinKm, Job job) {
        NewLinks links = new NewLinks(scenario, withinKm);
        List<DesignedService> placed = Downtime.of(design).services();
        return Stream.concat(
                        links.best(placed, DESIGNED_LINKS, job).stream(),
                        links
                                .best(
                                        placed.stream()
                                                .filter(DesignedService::missesAvailability)
                                                .toList(),
                                        1,
                                        job)
                                .stream())
                .distinct()
                .toList();
    }

    private static Design design(StudyRequest request, Scenario scenario, Design like, Job job) {
        return request.studies()
                .design(scenario, List.of(like.strategy()), job.quiet())
                .best();
    }

    /** With the link added. */
    public static Scenario with(Scenario scenario, Link link) {
        return scenario.withTopology(scenario.topology()
                .withLinks(Stream.concat(scenario.topology().links().stream(), Stream.of(link))
                        .toList()));
    }

    @Override
    public Answer answer(Result result, StudyRequest request) {
        return new ProtectionAnswer(result).answer(request);
    }
}
