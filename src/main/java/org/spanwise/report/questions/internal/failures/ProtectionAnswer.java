package org.spanwise.report.questions.internal.failures;

import static org.spanwise.report.questions.Outlet.EVERYWHERE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spanwise.chart.Figure;
import org.spanwise.chart.Pen;
import org.spanwise.chart.Pick;
import org.spanwise.chart.internal.Axis;
import org.spanwise.chart.internal.Marks;
import org.spanwise.chart.internal.Subjects;
import org.spanwise.io.table.Table;
import org.spanwise.model.Numbers;
import org.spanwise.model.Protection;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.bill.BillBasis;
import org.spanwise.model.internal.failures.Availabilities;
import org.spanwise.report.internal.ColumnList;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.study.findings.DesignFindings;
import org.spanwise.study.findings.Finding;
import org.spanwise.study.internal.BillWords;
import org.spanwise.study.internal.Verdict;
import org.spanwise.study.internal.Words;
import org.spanwise.study.internal.design.Downtime;
import org.spanwise.study.internal.design.FailureFindings;

/** The schemes and the new links in words, a figure and tables. */
final class ProtectionAnswer {
    private final ProtectionStudy.Result result;
    private final Topology topology;
    private final BillBasis basis;
    private final SchemeTotals bare;

    ProtectionAnswer(ProtectionStudy.Result result) {
        this.result = result;
        topology = result.scenario().topology();
        basis = result.design().basis();
        bare = result.under(Protection.NONE);
    }

    Answer answer(StudyRequest request) {
        Answer.Builder answer = request.answer(finding())
                .cautioning(result.scenario())
                .tiles(() -> Protection.cheapestFirst().stream().map(this::tile).toList())
                .widePicture(() -> List.of(figure()))
                .table(EVERYWHERE, ProtectionStudy.SCHEMES, this::schemes);
        if (result.withinKm() > 0) {
            answer.statement("New link", newLink());
        }
        if (!result.links().isEmpty()) {
            answer.rows(
                    EVERYWHERE,
                    () -> new Answer.Rows(
                            ProtectionStudy.LINKS,
                            links(),
                            row -> Optional.of(result.links().get(row).link())
                                    .map(link -> new Pick.OfPath(link.from(), link.to(), List.of())),
                            true));
        }
        return answer.build();
    }

    private Finding finding() {
        SchemeTotals restored = result.under(Protection.RESTORED);
        SchemeTotals paired = result.under(Protection.ONE_PLUS_ONE);
        if (Double.isNaN(bare.meanMinutes()) || Double.isNaN(restored.meanMinutes())) {
            return new Finding("No service is placed whole, so there is no availability to compare.", List.of());
        }
        String first = "1+R "
                + (restored.meanMinutes() < 0.99 * bare.meanMinutes()
                        ? "cuts the minutes down a year from " + Downtime.minutes(bare.meanMinutes()) + " to "
                        : "leaves the minutes down a year at ")
                + Downtime.minutes(restored.meanMinutes()) + price(restored) + ".";
        String second = Double.isNaN(paired.meanMinutes())
                ? "1+1 places no service."
                : leftOutGbps(paired) > 0
                        ? "1+1 leaves " + Words.rate(leftOutGbps(paired)) + " out, so it does not compare."
                        : "1+1 gives " + Downtime.minutes(paired.meanMinutes()) + price(paired) + ".";
        List<String> reasons = new ArrayList<>(List.of(
                "The minutes are those of the average Gb/s that is placed, and each cost is against no protection."));
        if (Math.abs(restored.placedGbps() - paired.placedGbps()) < 0.5 && paired.transceiverCost() > 0) {
            reasons.add("1+R needs " + Numbers.fixed(restored.transceiverCost() / paired.transceiverCost(), 2)
                    + " of the transceiver cost of 1+1, its pools included, and lights "
                    + Numbers.fixed(restored.spectrumThz() / paired.spectrumThz(), 2)
                    + " of its spectrum; with what its detours reserve, "
                    + Numbers.fixed((restored.spectrumThz() + restored.reservedThz()) / paired.spectrumThz(), 2) + ".");
        }
        reasons.add(
                "1+1 switches within milliseconds. Restoration takes seconds to minutes, which are not counted, and its availability is a lower bound.");
        reasons.add(new FailureFindings(result.scenario(), result.design()).figures());
        if (result.scenario().brief().accepted().exists()
                || !result.scenario().brief().locked().isEmpty()) {
            reasons.add("Each scheme is designed afresh, without the locked and accepted carriers.");
        }
        if (result.design().hasPlaceholders()) {
            reasons.add(BillWords.unpricedParts(result.design()).orElse(DesignFindings.PLACEHOLDERS));
        }
        return new Verdict(first).then(Optional.of(second)).because(reasons);
    }

    /** A cost for less traffic must not pass for a price of the same. */
    private String price(SchemeTotals totals) {
        if (leftOutGbps(totals) > 0) {
            return ", but leaves " + Words.rate(leftOutGbps(totals)) + " out";
        }
        long percent = Math.round(100 * (totals.cost() / bare.cost() - 1));
        return bare.cost() == 0 || percent == 0
                ? ", at the same cost"
                : ", and costs " + Math.abs(percent) + (percent > 0 ? "% more" : "% less");
    }

    private double leftOutGbps(SchemeTotals totals) {
        return Math.max(0, Math.rint(bare.placedGbps() - totals.placedGbps()));
    }

    /** One that lets more services reach their availability comes before the one that saves the most minutes. */
    private Finding newLink() {
        if (result.links().isEmpty()) {
            return new Finding(
                    "No new link of up to " + Words.km(result.withinKm()) + " was found that cuts the minutes down.",
                    List.of());
        }
        ProtectionStudy.NewLink fewest = result.links().get(0);
        ProtectionStudy.NewLink best = bestLink().orElseThrow();
        long served = result.own().underserved() - best.totals().underserved();
        List<String> details = new ArrayList<>(
                List.of("The design then costs " + basis.format(best.totals().cost()) + " against "
                        + basis.format(result.own().cost())
                        + ", without laying the cable. The link shares no duct, and its length is estimated."));
        if (!best.equals(fewest)) {
            details.add(topology.label(fewest.link()) + " saves more on average, with "
                    + Downtime.minutes(fewest.totals().meanMinutes()) + " minutes.");
        }
        return new Finding(
                "A new link " + topology.label(best.link()) + " of about "
                        + Words.km(best.link().lengthKm())
                        + (served > 0
                                ? " gives " + Numbers.count(served, "more service") + " what is asked for, and"
                                : "")
                        + " takes the minutes down a year from "
                        + Downtime.minutes(result.own().meanMinutes()) + " to "
                        + Downtime.minutes(best.totals().meanMinutes()) + ", under the demands' own schemes.",
                details);
    }

    private Optional<ProtectionStudy.NewLink> bestLink() {
        return result.links().stream()
                .min(Comparator.comparingLong(each -> each.totals().underserved()));
    }

    private Answer.Tile tile(Protection scheme) {
        SchemeTotals totals = result.under(scheme);
        String outcome = leftOutGbps(totals) > 0
                ? Words.rate(leftOutGbps(totals)) + " left out"
                : Double.isNaN(totals.meanMinutes())
                        ? "nothing placed"
                        : "up " + Availabilities.format(1 - totals.meanMinutes() / Availabilities.MINUTES_PER_YEAR);
        return new Answer.Tile(
                basis.format(totals.cost()),
                basis.money() ? "" : "cost",
                scheme.label() + ": " + outcome,
                ProtectionStudy.SCHEMES);
    }

    private Figure figure() {
        List<Marks.Mark> marks = new ArrayList<>();
        for (Protection scheme : Protection.cheapestFirst()) {
            SchemeTotals totals = result.under(scheme);
            marks.add(mark(
                    scheme.label()
                            + (leftOutGbps(totals) > 0 ? ", " + Words.rate(leftOutGbps(totals)) + " left out" : ""),
                    Pen.other(0),
                    totals));
        }
        if (!result.schemes().contains(result.own())) {
            marks.add(mark("as it is", Pen.other(1), result.own()));
        }
        bestLink()
                .ifPresent(best -> marks.add(mark(
                        "with " + topology.label(best.link()) + ", cable not priced", Pen.other(2), best.totals())));
        return new Figure(
                "protection-cost",
                "Cost against availability" + BillWords.inTitle(result.design()),
                result.design().strategy().label() + ", " + Subjects.of(result.scenario()),
                new Marks(
                        Axis.of("Cost", basis.currency(), basis.decimals()),
                        Axis.of("Down on average", "min/yr", 1).log(),
                        marks));
    }

    private static Marks.Mark mark(String name, Pen pen, SchemeTotals totals) {
        return new Marks.Mark(name, pen, totals.cost(), totals.meanMinutes());
    }

    private <T> ColumnList<T> totals(ColumnList<T> columns, Function<T, SchemeTotals> of) {
        return columns.add(
                        new Table.Column("Cost", basis.currency(), basis.decimals()),
                        row -> of.apply(row).cost())
                .add(
                        new Table.Column("Mean down", "min/yr", 1),
                        row -> of.apply(row).meanMinutes())
                .add(
                        new Table.Column("Most down", "min/yr", 1),
                        row -> of.apply(row).mostMinutes())
                .add(
                        new Table.Column("Worst cut", "Gb/s", 0),
                        row -> of.apply(row).worstCutGbps())
                .add(new Table.Column("Placed", "Gb/s", 0), row -> of.apply(row).placedGbps());
    }

    private Table schemes() {
        return totals(new ColumnList<Protection>().add(Table.Column.text("Scheme"), Protection::label), result::under)
                .add(
                        new Table.Column("Transceiver cost", basis.currency(), basis.decimals()),
                        scheme -> result.under(scheme).transceiverCost())
                .add(
                        new Table.Column("Lit", "THz × links", 1),
                        scheme -> result.under(scheme).spectrumThz())
                .add(
                        new Table.Column("Reserved", "THz × links", 1),
                        scheme -> result.under(scheme).reservedThz())
                .table(
                        "Designs by scheme, " + result.design().strategy().label() + BillWords.inTitle(result.design()),
                        Protection.cheapestFirst());
    }

    private Table links() {
        return totals(
                        new ColumnList<ProtectionStudy.NewLink>()
                                .add(Table.Column.text("New link"), each -> topology.label(each.link()))
                                .add(
                                        new Table.Column("Length", "km", 0),
                                        each -> each.link().lengthKm()),
                        ProtectionStudy.NewLink::totals)
                .addIf(
                        result.own().underserved() > 0,
                        Table.Column.text("Services short"),
                        each -> each.totals().underserved())
                .table("Designs with a new link", result.links());
    }
}
