package org.spanwise.report.questions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.DesignFigures;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.report.questions.internal.bill.CostByYear;
import org.spanwise.study.DesignStudy;

/** A design's picture: its spectrum, with as many links as have room for their names, and its cost by year. */
final class DesignPicture {
    private static final int LINKS_ON_PAPER = 10;
    private static final int LINKS_ALONE = 18;
    private static final int LINKS_OVER_COSTS = 7;

    private DesignPicture() {}

    /** @param chosen the service that stands out in the window, if any */
    static void add(
            Answer.Builder answer, DesignStudy study, Design design, @Nullable DesignedService chosen, Outlet outlet) {
        DesignFigures figures = new DesignFigures(study, design);
        int links = switch (outlet) {
            case WINDOW -> inWindow(study, design);
            case REPORT -> LINKS_ON_PAPER;
            default -> Integer.MAX_VALUE;
        };
        answer.widePicture(() -> List.of(figures.spectrum(outlet == Outlet.REPORT ? null : chosen, links)));
        if (showsYears(study, design)) {
            answer.picture(() -> List.of(new CostByYear(study, design).figure()));
        }
    }

    /** The links that the window's picture has no room for, among the cards under it. */
    static void addAllLinks(Answer.Builder answer, DesignStudy study, Design design, @Nullable DesignedService chosen) {
        answer.wideCharts(Outlet.IN_WINDOW, () -> {
            if (study.fillPercent(design).size() <= inWindow(study, design)) {
                return List.of();
            }
            return List.of(new DesignFigures(study, design)
                    .spectrum(chosen, Integer.MAX_VALUE)
                    .renamed("design-spectrum-all"));
        });
    }

    private static boolean showsYears(DesignStudy study, Design design) {
        return design.basis().isWhole() || study.horizon().count() > 1;
    }

    private static int inWindow(DesignStudy study, Design design) {
        return showsYears(study, design) ? LINKS_OVER_COSTS : LINKS_ALONE;
    }
}
