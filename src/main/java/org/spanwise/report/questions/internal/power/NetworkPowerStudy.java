package org.spanwise.report.questions.internal.power;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.spanwise.chart.map.LinkMetric;
import org.spanwise.model.InputException;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.report.internal.JsonFields;
import org.spanwise.report.internal.JsonPrinter;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Question;
import org.spanwise.report.questions.QuestionInfo;
import org.spanwise.report.questions.Readiness;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.study.internal.tuning.Changes;
import org.spanwise.study.internal.tuning.Gain;
import org.spanwise.study.internal.tuning.Merit;
import org.spanwise.study.internal.tuning.Tuning;
import org.spanwise.work.Job;

/** What network power gains over the best simpler strategy, why, and how much of that survives. */
public record NetworkPowerStudy() implements Question<NetworkPowerStudy.Result> {
    private static final QuestionInfo INFO = new QuestionInfo(
            "network-power",
            "network-power",
            "What does network power gain by setting all links' powers together? It gives the gain over the best of FLP, FRP and Shaped, how much of it survives, and the links and paths that change.",
            new QuestionInfo.Tab(QuestionInfo.Tab.CAPACITY, "Power", "Find gain"),
            new QuestionInfo.Chapter("Capacity: network power", QuestionInfo.Reported.IF_ASKED),
            Set.of(QuestionInfo.Input.DEMANDS),
            List.of());

    /** Where it falls back, its powers are the rival's. */
    public record Result(Scenario scenario, boolean fallsBack, Gain gain, Changes changes) {}

    @Override
    public QuestionInfo info() {
        return INFO;
    }

    @Override
    public Optional<String> obstacle(Project project) {
        Topology topology = project.active().topology();
        return project.active().demands().isEmpty() ? Readiness.forTraffic(topology) : Readiness.forLinks(topology);
    }

    @Override
    public boolean askedBy(List<Strategy> strategies) {
        return strategies.contains(Strategy.NETWORK);
    }

    @Override
    public Result run(StudyRequest request, Job job, Consumer<Result> soFar) {
        Scenario scenario = request.variant().applyTo(request.scenario());
        Tuning tuning = request.studies().tuning(scenario, job);
        Gain gain = request.studies()
                .gain(scenario, tuning.rival(), job)
                .orElseThrow(
                        () -> new InputException(
                                "No traffic has a route, so there is nothing to set the power for. Mark two linked nodes as core, or add demands."));
        return new Result(scenario, tuning.fallsBack(), gain, tuning.changes(job));
    }

    @Override
    public Answer answer(Result result, StudyRequest request) {
        return new PowerAnswer(result).to(request);
    }

    @Override
    public Optional<LinkMetric> mapColors(Result result) {
        return result.fallsBack ? Optional.empty() : Optional.of(PowerAnswer.changedLinks(result));
    }

    @Override
    public void writeJson(Result result, Answer answer, JsonPrinter json) {
        Topology topology = result.scenario.topology();
        json.text("finding", answer.finding().headline());
        json.text("against", result.gain.rival().key());
        json.flag("fallsBack", result.fallsBack);
        json.flag("survives", result.gain.survives());
        json.objects("trials", result.gain.trials(), trial -> {
            json.text("stress", trial.stress().name().toLowerCase(Locale.ROOT).replace('_', '-'));
            json.object("network", () -> write(json, trial.network()));
            json.object("other", () -> write(json, trial.other()));
            json.number("gainPercent", trial.percent());
            json.flag("beyondNoise", trial.holds());
        });
        json.objects("links", result.changes.links(), link -> {
            JsonFields.link(json, topology, link.link());
            json.objects("bands", link.moves(), move -> {
                json.text("band", move.band());
                json.number("powerDbm", move.launch().meanDbm());
                json.number("tiltDb", move.launch().tiltDb());
                json.number("powerChangeDb", move.levelDb());
                json.number("tiltChangeDb", move.tiltDb());
                json.number("gsnrChangeDb", move.gsnrDb());
            });
        });
        json.objects("paths", result.changes.paths(), path -> {
            JsonFields.ends(json, topology, path.pair().from(), path.pair().to());
            json.count("rank", path.rank());
            json.count("channelsUp", path.up());
            json.count("channelsDown", path.down());
            json.number("beforeTbps", path.beforeTbps());
            json.number("afterTbps", path.afterTbps());
        });
    }

    private static void write(JsonPrinter json, Merit merit) {
        json.number("unservedShare", merit.unservedShare());
        if (merit.designed()) {
            json.number("placedGbps", 1000 * merit.carried().tbps());
            json.number("cost", merit.cost());
        } else {
            JsonFields.throughput(json, "throughput", merit.carried());
        }
    }
}
