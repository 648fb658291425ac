package org.spanwise.cli;

import java.util.stream.IntStream;
import org.spanwise.model.Span;
import org.spanwise.report.questions.AdviceQuestion;
import org.spanwise.report.questions.Question;
import org.spanwise.study.AdviceStudy;
import picocli.CommandLine.Command;

@Command(
        name = "advise",
        description = "Find where one more amplifier site helps most, and where a pump unit does.",
        footer = "  spanwise advise us --strategy flp --simulate 8")
final class AdviseCommand extends EachVariantCommand<AdviceStudy> {
    @Override
    Question<AdviceStudy> question() {
        return new AdviceQuestion();
    }

    @Override
    void write(JsonPrinter json, AdviceStudy study) {
        JsonFields.throughput(json, "throughput", study.base());
        json.flag("amongServablePairs", study.amongServable());
        int[] ranks = study.ranks();
        json.objects("advice", IntStream.range(0, ranks.length).boxed().toList(), n -> {
            AdviceStudy.Advice advice = study.advice().get(n);
            JsonFields.link(json, study.scenario().topology(), advice.changed());
            json.rank(ranks[n]);
            json.numbers(
                    "spansKm",
                    advice.changed().spans().stream()
                            .mapToDouble(Span::lengthKm)
                            .toArray());
            json.number("gsnrGainDb", advice.gsnrGainDb());
            JsonFields.throughput(json, "gain", advice.gain());
        });
        int[] pumpRanks = study.pumpRanks();
        json.objects("pumpAdvice", IntStream.range(0, pumpRanks.length).boxed().toList(), n -> {
            AdviceStudy.Advice advice = study.pumps().get(n);
            JsonFields.link(json, study.scenario().topology(), advice.changed());
            json.rank(pumpRanks[n]);
            json.count("span", study.pumpedSpan(advice) + 1);
            json.number("gsnrGainDb", advice.gsnrGainDb());
            JsonFields.throughput(json, "gain", advice.gain());
        });
    }
}
