package org.spanwise.report.questions.internal.upgrade;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.spanwise.chart.map.LinkMetric;
import org.spanwise.model.Choice;
import org.spanwise.model.InputException;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.live.Readings;
import org.spanwise.network.Pair;
import org.spanwise.report.internal.JsonPrinter;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.DesignQuestion;
import org.spanwise.report.questions.Question;
import org.spanwise.report.questions.QuestionInfo;
import org.spanwise.report.questions.Readiness;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.report.questions.internal.AddedBand;
import org.spanwise.report.questions.internal.Selector;
import org.spanwise.study.internal.Rates;
import org.spanwise.work.Job;

/**
 * What lighting a band does to the channels in service.
 *
 * @param given the planner's choices, as they were typed or picked
 */
public record UpgradeStudy(Map<UpgradeOption, String> given) implements Question<Upgrade> {
    public static final String KEY = "upgrade";

    private static final QuestionInfo INFO = new QuestionInfo(
            KEY,
            KEY,
            "What does lighting a band do to the channels in service? It gives their GSNR before, untouched and retuned, and the order in which to retune the links.",
            new QuestionInfo.Tab(QuestionInfo.Tab.LINES, "New band", ""),
            new QuestionInfo.Chapter("Lines: lighting a band", QuestionInfo.Reported.IF_ASKED),
            Set.of(QuestionInfo.Input.ONE_STRATEGY, QuestionInfo.Input.ROUTES, QuestionInfo.Input.DEMANDS),
            List.of());

    private static final int MOST_LINKS_TO_FOLLOW = 300;
    private static final int MOST_CORE_NODES_TO_FOLLOW = 40;

    public UpgradeStudy {
        given = Map.copyOf(given);
    }

    public UpgradeStudy() {
        this(Map.of());
    }

    /** The choices, by their options, for a band that a design adds to a lit link. */
    public static Map<String, String> choices(AddedBand added) {
        return Map.of(UpgradeOption.LIVE.option, added.beside(), UpgradeOption.LIGHT.option, added.band());
    }

    @Override
    public QuestionInfo info() {
        return INFO;
    }

    @Override
    public List<Selector<Upgrade>> selectors() {
        return Arrays.stream(UpgradeOption.values())
                .map(option -> new Selector<Upgrade>(
                        option.names(),
                        project -> option.offer(this, BandChoice.withBandsToLight(project.active())),
                        text -> with(option, text)))
                .toList();
    }

    UpgradeStudy with(UpgradeOption option, String text) {
        Map<UpgradeOption, String> changed = new HashMap<>(given);
        changed.put(option, text);
        return new UpgradeStudy(changed);
    }

    /** Empty where the choice is left to the study. */
    String text(UpgradeOption option) {
        return given.getOrDefault(option, "");
    }

    private <T> Optional<T> read(UpgradeOption option, Function<String, T> parser) {
        try {
            return Optional.of(text(option)).filter(text -> !text.isEmpty()).map(parser);
        } catch (InputException e) {
            throw e.at(option.option);
        }
    }

    @Override
    public Optional<String> obstacle(Project project) {
        Scenario scenario = BandChoice.withBandsToLight(project.active());
        return (Upgrade.listsChannels(scenario)
                        ? Readiness.forLinks(scenario.topology())
                        : Readiness.forTraffic(scenario.topology()))
                .or(() -> scenario.settings().bands().size() < 2 ? Optional.of(BandChoice.ONE_BAND) : Optional.empty());
    }

    @Override
    public boolean tooSlowToFollow(Project project) {
        Topology topology = project.active().topology();
        return topology.links().size() > MOST_LINKS_TO_FOLLOW
                || topology.coreNodes().size() > MOST_CORE_NODES_TO_FOLLOW
                || (!project.active().demands().isEmpty() && new DesignQuestion().tooSlowToFollow(project));
    }

    @Override
    public Upgrade run(StudyRequest request, Job job, Consumer<Upgrade> soFar) {
        Scenario scenario = BandChoice.withBandsToLight(request.variant().applyTo(request.scenario()));
        Topology topology = scenario.topology();
        Optional<Integer> from =
                read(UpgradeOption.FROM, name -> topology.nodeNamed(name).id());
        Optional<Integer> to =
                read(UpgradeOption.TO, name -> topology.nodeNamed(name).id());
        Optional<Integer> rank = read(UpgradeOption.PATH, text ->
                (int) Setting.PATHS_PER_PAIR.quantity().parse(text));
        if (from.isPresent() != to.isPresent()) {
            throw new InputException(
                    (from.isPresent() ? "--to" : "--from") + " is missing: --from and --to go together.");
        }
        if (rank.isPresent() && from.isEmpty()) {
            throw new InputException("--path needs --from and --to.");
        }
        return Upgrade.of(
                new Upgrade.Asked(
                        scenario,
                        BandChoice.of(scenario, text(UpgradeOption.LIVE), text(UpgradeOption.LIGHT)),
                        read(UpgradeOption.BEFORE, UpgradeStudy::strategy)
                                .or(() -> running(scenario))
                                .orElse(request.variant().strategy()),
                        request.variant(),
                        read(UpgradeOption.RATE, Rates::parseGbps),
                        from.map(id -> new Pair(id, to.orElseThrow())),
                        rank),
                request.studies(),
                job);
    }

    /** How the network is set today, if its readings or its amplifiers as built tell. An optimized start would hide risks. */
    static Optional<Strategy> running(Scenario scenario) {
        return scenario.hasAsBuilt() || Readings.count(scenario) > 0
                ? Optional.of(Readings.running(scenario))
                : Optional.empty();
    }

    /** By its key, or as the window's list names it. */
    private static Strategy strategy(String text) {
        return Choice.parse(
                Strategy.class, "The strategy", text.replace(' ', '-').toLowerCase(Locale.ROOT));
    }

    @Override
    public Answer answer(Upgrade result, StudyRequest request) {
        return new UpgradeAnswer(result).to(request);
    }

    @Override
    public Optional<LinkMetric> mapColors(Upgrade result) {
        return Optional.of(new LinkMetric(
                "Lost untouched, lighting " + result.asked().bands().litLabel(),
                "dB",
                1,
                result.steps().stream()
                        .collect(Collectors.toMap(step -> step.link().id(), Upgrade.Step::lossDb))));
    }

    @Override
    public String reportOption(Upgrade result) {
        return "--" + KEY
                + Arrays.stream(UpgradeOption.values())
                        .filter(option -> !text(option).isEmpty())
                        .map(option -> " " + option.reportOption + " "
                                + (text(option).matches("[\\w+.-]+") ? text(option) : '"' + text(option) + '"'))
                        .collect(Collectors.joining());
    }

    @Override
    public void writeJson(Upgrade result, Answer answer, JsonPrinter json) {
        UpgradeJson.write(result, answer, json);
    }
}
