package org.spanwise.cli;

import java.util.stream.IntStream;
import org.spanwise.model.Topology;
import org.spanwise.report.questions.CutsQuestion;
import org.spanwise.report.questions.Question;
import org.spanwise.study.CutStudy;
import picocli.CommandLine.Command;

@Command(
        name = "cuts",
        description = "Take each link out of service in turn, and rank the damage.",
        footer = "  spanwise cuts japan --strategy flp --runs 200")
final class CutsCommand extends EachVariantCommand<CutStudy> {
    @Override
    Question<CutStudy> question() {
        return new CutsQuestion();
    }

    @Override
    void write(JsonPrinter json, CutStudy study) {
        Topology topology = study.scenario().topology();
        JsonFields.throughput(json, "throughput", study.base());
        int[] ranks = study.ranks();
        json.objects("cuts", IntStream.range(0, ranks.length).boxed().toList(), n -> {
            CutStudy.Cut cut = study.cuts().get(n);
            JsonFields.link(json, topology, cut.link());
            json.rank(ranks[n]);
            json.number("strandedShare", cut.strandedShare());
            JsonFields.pairs(json, "strandedPairs", topology, cut.stranded());
            JsonFields.throughput(json, "lost", cut.lost());
        });
    }
}
