package org.spanwise.report.questions.internal.live;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.map.LinkMetric;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.model.TransceiverMode;
import org.spanwise.model.internal.live.ModeNames;
import org.spanwise.model.internal.live.Readings;
import org.spanwise.network.Pair;
import org.spanwise.network.Route;
import org.spanwise.network.Router;
import org.spanwise.report.internal.AmplifierReadingTables;
import org.spanwise.report.internal.JsonPrinter;
import org.spanwise.report.internal.TraceTables;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Outlet;
import org.spanwise.report.questions.Question;
import org.spanwise.report.questions.QuestionInfo;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.study.internal.live.LiveChannel;
import org.spanwise.study.internal.live.LiveNetwork;
import org.spanwise.study.internal.live.NewChannel;
import org.spanwise.work.Job;

/**
 * Whether a running network agrees with the model.
 *
 * @param ends of a channel that is not lit yet; null for those of the longest listed channel
 * @param mode that channel's; empty for that of the longest listed channel
 */
public record LiveStudy(@Nullable Pair ends, String mode) implements Question<LiveStudy.Result> {
    private static final QuestionInfo INFO = new QuestionInfo(
            "live",
            "live",
            "Does my running network agree with the model? Your channels' readings calibrate it, and show suspect links and today's margins.",
            new QuestionInfo.Tab(QuestionInfo.Tab.LIVE, "Live", ""),
            new QuestionInfo.Chapter("Live", QuestionInfo.Reported.IF_READY),
            Set.of(),
            List.of());

    /**
     * The fit under each strategy that was asked about.
     *
     * @param shown the one under the strategy that the network runs, if that is among them
     */
    public record Result(List<LiveNetwork> fits, LiveNetwork shown, Optional<NewChannel> newChannel) {}

    public LiveStudy() {
        this(null, "");
    }

    @Override
    public QuestionInfo info() {
        return INFO;
    }

    @Override
    public Optional<String> obstacle(Project project) {
        return Readings.count(project.active()) > 0
                ? Optional.empty()
                : Optional.of(
                        "There are no readings yet. Under Readings, paste or import your lit channels: route, center, width, mode, and OSNR, SNR, Q or BER.");
    }

    @Override
    public Optional<Answer.Remedy> supply(Project project) {
        return Optional.of(new Answer.Remedy("Load a simulated example", LiveExample::addTo));
    }

    /** A network runs under one strategy, so the pages show that one. A command tries each that it is given. */
    @Override
    public Result run(StudyRequest request, Job job, Consumer<Result> soFar) {
        Strategy running = Readings.running(request.scenario());
        List<Strategy> strategies =
                Outlet.ON_PAGES.contains(request.outlet()) ? List.of(running) : request.strategies();
        List<LiveNetwork> fits = strategies.stream()
                .map(strategy -> request.studies().live(request.scenario(), strategy, job))
                .toList();
        LiveNetwork shown = fits.get(Math.max(0, strategies.indexOf(running)));
        return new Result(fits, shown, newChannel(shown, request, job));
    }

    private Optional<NewChannel> newChannel(LiveNetwork network, StudyRequest request, Job job) {
        Scenario scenario = network.scenario();
        ModeNames modes = new ModeNames(scenario.settings().equipment().catalog());
        Optional<LiveChannel> longest = network.channels().stream()
                .max(Comparator.comparingDouble(each -> each.route().lengthKm()));
        Optional<TransceiverMode> chosen = Optional.ofNullable(modes.named(mode))
                .or(() -> longest.map(LiveChannel::mode))
                .or(() -> modes.all().stream().findFirst().flatMap(modes::find));
        Optional<Route> route = Optional.ofNullable(ends)
                .or(() -> longest.map(each -> new Pair(
                        each.channel().route().from(), each.channel().route().to())))
                .flatMap(pair -> new Router(request.scenario().topology())
                        .routes(pair, 1).stream().findFirst());
        return route.flatMap(found -> chosen.map(each -> NewChannel.of(
                network,
                found,
                each,
                found.links().stream()
                        .map(id -> request.studies()
                                .link(scenario, scenario.topology().link(id), List.of(network.strategy()), job.quiet())
                                .get(0))
                        .toList())));
    }

    @Override
    public Answer answer(Result result, StudyRequest request) {
        LiveNetwork network = result.shown;
        LiveFindings findings = new LiveFindings(network);
        LiveTables tables = new LiveTables(network);
        Answer.Builder answer =
                request.answer(findings.main()).warnings(network.warnings()).cautioning(network.scenario());
        result.fits.stream()
                .filter(other -> other.strategy() != network.strategy()
                        && !other.fitted().isEmpty())
                .forEach(other -> answer.note(Outlet.EVERYWHERE, LiveFindings.underOther(other)));
        if (!request.scenario().settings().equals(network.scenario().settings())) {
            answer.note(
                    Outlet.EVERYWHERE,
                    "The readings are compared under the settings at which calibration was switched on, so later changes show as what-ifs in the other studies. Switch it off and on to fit under the present ones.");
        }
        if (!network.changedLinks().isEmpty()) {
            answer.remedy(
                    new Answer.Remedy("Keep the readings", old -> old.withActive(Readings.confirmed(old.active()))));
        }
        answer.tiles(findings::tiles).picture(() -> new LiveFigures(network).picture(result.newChannel));
        result.newChannel.ifPresent(channel -> answer.statement("A channel that is not lit yet", findings.of(channel)));
        findings.twins().ifPresent(finding -> answer.statement("What to read next", finding));
        answer.rows(Outlet.EVERYWHERE, () -> tables.channels(request.outlet())).rows(Outlet.EVERYWHERE, tables::links);
        if (!network.outliers().isEmpty()) {
            answer.rows(Outlet.EVERYWHERE, tables::outliers);
        }
        Stream.of(AmplifierReadingTables.of(request.scenario()), TraceTables.kept(request.scenario()))
                .filter(table -> !table.rows().isEmpty())
                .forEach(table -> answer.table(
                        Outlet.IN_WINDOW,
                        "live-" + table.title().toLowerCase(Locale.ROOT).replace(' ', '-'),
                        () -> table));
        return answer.build();
    }

    @Override
    public Optional<LinkMetric> mapColors(Result result) {
        return Optional.of(new LinkMetric(
                "Excess noise",
                "dB",
                1,
                result.shown.links().stream()
                        .filter(each -> each.readings() > 0)
                        .collect(Collectors.toMap(each -> each.link().id(), LiveNetwork.LinkOffset::offsetDb))));
    }

    @Override
    public void writeJson(Result result, Answer answer, JsonPrinter json) {
        LiveJson.write(result, json);
    }
}
