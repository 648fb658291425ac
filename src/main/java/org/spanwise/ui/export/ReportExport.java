package org.spanwise.ui.export;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.spanwise.model.Project;
import org.spanwise.report.Report;
import org.spanwise.report.WhatIf;
import org.spanwise.study.Studies;
import org.spanwise.study.Variants;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.common.FileChoosers;
import org.spanwise.ui.common.Notices;
import org.spanwise.ui.state.Background;
import org.spanwise.work.Job;

/** Asks for a folder, and writes the report there from results that are computed afresh where they are out of date. */
public final class ReportExport {

    private ReportExport() {}

    /** The what-if studies are gathered on the worker. */
    public static void start(
            Project project, Studies studies, Variants variants, Function<Job, WhatIf> whatIf, Background background) {
        FileChoosers.folder("Write the report to")
                .filter(ReportExport::mayReplace)
                .ifPresent(folder -> background.run(
                        "report to " + folder,
                        job -> Report.write(project, studies, variants, whatIf.apply(job), folder, job),
                        warnings -> Notices.show(
                                "Wrote " + Report.PDF + ", " + Report.HTML + ", the workbook and the charts to "
                                        + folder,
                                warnings),
                        failure -> Dialogs.failure("The report was not written", failure)));
    }

    private static boolean mayReplace(Path folder) {
        List<String> there = Report.inTheWay(folder);
        return there.isEmpty()
                || Dialogs.confirm(
                        "Replace the report's files?",
                        folder + " already has " + String.join(", ", there) + ".",
                        "Replace");
    }
}
