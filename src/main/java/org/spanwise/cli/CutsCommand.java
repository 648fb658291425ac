package org.spanwise.cli;

import java.util.stream.IntStream;
import org.spanwise.io.table.Table;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.report.tables.WhatIfTables;
import org.spanwise.study.CutStudy;
import org.spanwise.study.Variant;
import org.spanwise.study.findings.Finding;
import org.spanwise.study.findings.WhatIfFindings;
import org.spanwise.work.Job;
import picocli.CommandLine.Command;

@Command(
        name = "cuts",
        description = "Take each link out of service in turn, and rank the damage.",
        footer = "  spanwise cuts japan --strategy flp --runs 200")
final class CutsCommand extends EachVariantCommand<CutStudy> {
    @Override
    CutStudy study(Scenario scenario, Variant variant, Job job) {
        return studies.cuts(scenario, variant, job);
    }

    @Override
    Table table(CutStudy study) {
        return WhatIfTables.cuts(study);
    }

    @Override
    Finding finding(CutStudy study) {
        return WhatIfFindings.of(study);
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
