package org.spanwise.report.questions.internal.upgrade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.Numbers;
import org.spanwise.model.Phrases;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.model.internal.live.Readings;
import org.spanwise.network.Connection;
import org.spanwise.network.Lightpath;
import org.spanwise.network.LinkPower;
import org.spanwise.network.Pair;
import org.spanwise.network.Route;
import org.spanwise.network.internal.line.RealLines;
import org.spanwise.network.internal.line.Runaway;
import org.spanwise.study.LightpathStudy;
import org.spanwise.study.PowerStudy;
import org.spanwise.study.Studies;
import org.spanwise.study.Variant;
import org.spanwise.study.Warning;
import org.spanwise.study.internal.live.LiveChannel;
import org.spanwise.work.Job;

/**
 * A band lit on every link in service: the live bands before, untouched and retuned, and the order of the work.
 *
 * @param closing for each path; empty unless a rate was asked for
 * @param channels those in service, the least margin first
 * @param steps one for each link, in the order of the work
 */
public record Upgrade(
        Asked asked,
        List<PathChange> paths,
        List<Closing> closing,
        List<Channel> channels,
        List<Step> steps,
        List<Warning> warnings) {
    private static final int NAMED = 3;

    /**
     * What is studied.
     *
     * @param before how the live bands are set today
     * @param variant its strategy retunes them
     * @param rank of the pair's path that the finding is about
     */
    record Asked(
            Scenario scenario,
            BandChoice bands,
            Strategy before,
            Variant variant,
            Optional<Double> rateGbps,
            Optional<Pair> pair,
            Optional<Integer> rank) {}

    /** On how many channels a rate closes. */
    record Closing(int before, int untouched, int retuned) {}

    /** A channel in service, with its least margin while the links are done in order. */
    record Channel(InService load, double meanwhileDb) {
        boolean atRisk() {
            return !load.failsBefore() && Math.min(load.leastDb(), meanwhileDb) < 0;
        }
    }

    /**
     * One link's turn: it is lit, and then retuned.
     *
     * @param limiting the channel or path that has the least margin in it; empty where none crosses the link
     * @param lossDb the most that a channel over this link alone loses untouched
     */
    record Step(Link link, WorkOrder.Turn turn, String limiting, double lossDb, List<AmplifierChange> changes) {}

    /** A link in service in its three states. */
    private record States(LinkPower before, LinkPower untouched, LinkPower retuned) {}

    static boolean listsChannels(Scenario scenario) {
        return !scenario.brief().existing().isEmpty() || !scenario.demands().isEmpty();
    }

    static Upgrade of(Asked asked, Studies studies, Job job) {
        Scenario live = asked.bands.before(asked.scenario);
        Scenario all = asked.bands.after(asked.scenario);
        Set<Warning> warnings = new LinkedHashSet<>();
        asked.bands
                .withoutTypes(asked.scenario.settings())
                .forEach(band -> warnings.add(new Warning(
                        "No amplifier type on offer serves band " + band
                                + ", so it has the constant noise figure, with no limit on its tilt.",
                        null)));
        List<Lightpath> lightpaths = lightpaths(asked, live, studies, job, warnings::add);
        List<States> links = links(asked, live, all, studies, job, warnings::add);
        Qualities qualities = Qualities.of(
                live.settings(),
                all.settings(),
                links.stream().map(States::before).toList(),
                links.stream().map(States::untouched).toList(),
                links.stream().map(States::retuned).toList());
        List<PathChange> paths = job.map("Comparing lightpaths", lightpaths, qualities::along);
        Loads loads = new Loads(asked.scenario, qualities);
        List<InService> inService = inService(asked, loads, studies, job, warnings::add);
        if (paths.isEmpty() && inService.isEmpty()) {
            throw new InputException("No route joins the nodes, and the live bands have no channel in service.");
        }

        // One that fails already would limit every order alike.
        List<Map.Entry<String, Exposure>> carriers = inService.stream().allMatch(InService::failsBefore)
                ? paths.stream()
                        .flatMap(path -> path.before().transparent().stream()
                                .map(part -> Map.entry(
                                        part.route().label(live.topology()), loads.standIn(path, part.route()))))
                        .toList()
                : inService.stream()
                        .filter(each -> !each.failsBefore())
                        .map(each -> Map.entry(each.name(), each.exposure()))
                        .toList();
        Map<Integer, States> byId = new LinkedHashMap<>();
        links.forEach(link -> byId.put(link.before.link().id(), link));
        List<WorkOrder.Turn> turns =
                WorkOrder.of(carriers.stream().map(Map.Entry::getValue).toList(), List.copyOf(byId.keySet()), job);
        List<Step> steps = job.map("Listing the changes", turns, turn -> {
            States link = Objects.requireNonNull(byId.get(turn.linkId()));
            Route alone = Route.of(link.before.link());
            return new Step(
                    link.before.link(),
                    turn,
                    turn.limiting() < 0 ? "" : carriers.get(turn.limiting()).getKey(),
                    qualities
                            .along(new Lightpath(1, alone, qualities.before().gsnrDb(alone)))
                            .untouchedLossDb(),
                    AmplifierChange.of(live, all, link.before, link.retuned));
        });
        List<Integer> order = turns.stream().map(WorkOrder.Turn::linkId).toList();
        return new Upgrade(
                asked,
                paths,
                asked.rateGbps
                        .map(gbps -> job.map("Checking the rate", paths, path -> loads.closing(path, gbps)))
                        .orElse(List.of()),
                inService.stream()
                        .sorted(Comparator.comparing(InService::failsBefore).thenComparingDouble(InService::leastDb))
                        .map(each -> new Channel(each, each.exposure().meanwhileDb(order::indexOf)))
                        .toList(),
                steps,
                List.copyOf(warnings));
    }

    private static List<Lightpath> lightpaths(
            Asked asked, Scenario live, Studies studies, Job job, Consumer<Warning> warn) {
        if (asked.pair.isEmpty() && live.topology().coreNodes().size() < 2 && listsChannels(live)) {
            return List.of();
        }
        List<Strategy> strategies = List.of(asked.before);
        LightpathStudy study = asked.pair
                .map(pair -> studies.lightpaths(live, pair, strategies, job))
                .orElseGet(() -> studies.lightpaths(live, strategies, job));
        List<Pair> apart = study.results().get(0).connections().stream()
                .filter(each -> each.paths().isEmpty())
                .map(Connection::pair)
                .toList();
        if (!apart.isEmpty()) {
            warn.accept(new Warning("No route joins " + Pair.list(apart, live.topology(), NAMED) + ".", null));
        }
        List<Lightpath> paths = study.results().get(0).pathsAsRun(live, asked.variant.modulationRule());
        if (asked.rank.isPresent() && asked.rank.get() > paths.size()) {
            throw new InputException("These nodes have " + Numbers.count(paths.size(), "path")
                    + ", so there is no path " + asked.rank.get() + ".");
        }
        return paths;
    }

    private static List<States> links(
            Asked asked, Scenario live, Scenario all, Studies studies, Job job, Consumer<Warning> warn) {
        List<LinkPower> before =
                studies.power(live, List.of(asked.before), job).results().get(0).links();
        PowerStudy retuned;
        try {
            retuned = studies.power(all, List.of(asked.variant.strategy()), job);
        } catch (InputException e) {
            throw e.at("With " + asked.bands.litLabel() + " lit");
        }
        Untouched untouched = new Untouched(live.settings().channels(), all.settings());
        List<States> links = job.map(
                "Lighting " + asked.bands.litLabel(),
                IntStream.range(0, before.size())
                        .filter(n -> before.get(n).link().inService())
                        .boxed()
                        .toList(),
                n -> {
                    LinkPower after = retuned.results().get(0).links().get(n);
                    return new States(before.get(n), untouched.of(before.get(n), after, job), after);
                });
        onLinks(
                        live,
                        links,
                        link -> runaway(link).isPresent(),
                        (link, where) -> "Untouched, the line " + where + " runs away, so its GSNR is rough: "
                                + runaway(link).orElseThrow().describe() + ".")
                .ifPresent(warn);
        onLinks(
                        live,
                        links,
                        link -> untouched.displacesPumps(link.before),
                        (link, where) -> "The new band leaves no room for today's pumps on " + where
                                + ". Those spans have their new pumps even untouched.")
                .ifPresent(warn);
        retuned.warnings()
                .forEach(each -> warn.accept(new Warning("Retuned: " + each.message(), each.linkId(), each.kind())));
        return links;
    }

    private static Optional<Runaway> runaway(States link) {
        return RealLines.runaway(link.untouched).or(() -> RealLines.runaway(link.untouched.reversed()));
    }

    /** One warning for all the links that it concerns, worded from the first of them and its name. */
    private static Optional<Warning> onLinks(
            Scenario scenario,
            List<States> links,
            Predicate<States> concerned,
            BiFunction<States, String, String> text) {
        List<States> found = links.stream().filter(concerned).toList();
        String others =
                found.size() < 2 ? "" : " The same goes for " + Numbers.count(found.size() - 1L, "more link") + ".";
        return found.stream()
                .findFirst()
                .map(first -> new Warning(
                        text.apply(first, scenario.topology().label(first.before.link())) + others,
                        first.before.link().id()));
    }

    /** The channels that read no margin, or whose readings the links do not explain. The calibration hides both. */
    private static List<LiveChannel> readPoorly(Asked asked, Studies studies, Job job) {
        if (Readings.count(asked.scenario) == 0) {
            return List.of();
        }
        Scenario live = asked.bands.before(asked.scenario);
        return studies.live(live, Readings.running(live), job).channels().stream()
                .filter(each -> each.read() != null && Double.isFinite(each.marginDb()))
                .filter(each -> each.marginDb() < 0 || each.prediction().isOutlier())
                .toList();
    }

    /** The carriers are those of the project's own design, as the Design page shows it. */
    private static List<InService> inService(
            Asked asked, Loads loads, Studies studies, Job job, Consumer<Warning> warn) {
        List<InService> found = new ArrayList<>(loads.existing(asked.rateGbps, readPoorly(asked, studies, job), warn));
        if (!asked.scenario.demands().isEmpty()) {
            try {
                found.addAll(loads.designed(studies.designUnder(asked.scenario, asked.before, job)));
            } catch (InputException e) {
                warn.accept(
                        new Warning("The demands could not be designed, and are left out. " + e.getMessage(), null));
            }
        }
        List<InService> failing = found.stream().filter(InService::failsBefore).toList();
        if (!failing.isEmpty()) {
            warn.accept(new Warning(
                    "Under their margin already, and not counted as falling: "
                            + Phrases.joined(failing, NAMED, "; ", InService::name) + ".",
                    null));
        }
        return found;
    }

    /** The paths that the finding is about. */
    List<PathChange> inQuestion() {
        return asked.rank.map(rank -> List.of(paths.get(rank - 1))).orElse(paths);
    }

    /** Whether the margins of the steps are those of channels in service, and not changes in the paths' GSNR. */
    boolean hasMargins() {
        return channels.stream().anyMatch(each -> !each.load.failsBefore());
    }

    /** The least margin of any step. */
    double meanwhileDb() {
        return steps.stream()
                .filter(step -> step.turn.limiting() >= 0)
                .mapToDouble(step -> Math.min(step.turn.untouchedDb(), step.turn.retunedDb()))
                .min()
                .orElse(Double.NaN);
    }

    ChannelPlan livePlan() {
        return asked.bands.before(asked.scenario).settings().channels();
    }
}
