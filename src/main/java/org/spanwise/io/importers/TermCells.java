package org.spanwise.io.importers;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.text.Row;
import org.spanwise.model.DemandTerms;
import org.spanwise.model.Protection;

/** Reads what a row says of a demand beyond its ends and rate: name, protection, latency limit and year. */
final class TermCells {
    static final Set<Field> FIELDS = EnumSet.of(Field.NAME, Field.PROTECTION, Field.LATENCY, Field.YEAR);
    private static final Pattern NAME =
            Pattern.compile("(demand|service|circuit|order)?(name|label|nombre|nome|nom|bezeichnung|名前|名称)");
    private static final Pattern WEAK_NAME = Pattern.compile("(demand|service|circuit|order)(id|ref|no)|customer");
    private static final Set<String> PROTECTION = Heading.set(
            "protection protected prot resilience resiliency redundancy proteccion protecao protezione schutz 冗長 保护");
    private static final Set<String> LATENCY =
            Heading.set("latency delay rtt latencia latence latenza latenz retardo 遅延 时延");
    private static final Pattern YEAR = Pattern.compile(
            "(start|starting|first|from|rfs|inservice|service)?(year|yr|ano|annee|anno|jahr|年|年度)(ofstart|starts?|needed)?");
    private static final Pattern DELAY = Pattern.compile("(?i)[<≤]?=?\\s*(.+?)\\s*(ms|[uµμ]s)?");
    private static final Pattern WHEN =
            Pattern.compile("(?i)(?:year|yr|y|fy)?\\s*(\\d{1,4})(?:[.,]0+)?|(\\d{4})[-/ ].*|.*[-/. ](\\d{4})");

    private final Block block;
    private final Columns columns;

    TermCells(Block block, Columns columns) {
        this.block = block;
        this.columns = columns;
    }

    /** What a heading means in a list of demands. */
    static Heading heading(String text) {
        List<String> words = Heading.words(text);
        String joined = String.join("", words);
        if (NAME.matcher(joined).matches() || WEAK_NAME.matcher(joined).matches()) {
            return new Heading(Field.NAME, NAME.matcher(joined).matches());
        }
        if (Heading.any(words, PROTECTION)
                && !Heading.any(words, Set.of("route", "path"))
                && Measure.RATE.factorIn(words).isEmpty()) {
            return new Heading(Field.PROTECTION, true);
        }
        if (Heading.any(words, LATENCY) || joined.equals("maxms")) {
            return new Heading(Field.LATENCY, true);
        }
        return YEAR.matcher(joined).matches() ? new Heading(Field.YEAR, true) : Heading.ofPairs(text);
    }

    DemandTerms read(Row row) {
        return new DemandTerms(
                columns.cell(row, Field.NAME),
                Protection.parse(columns.cell(row, Field.PROTECTION)),
                latencyMs(columns.cell(row, Field.LATENCY)),
                year(columns.cell(row, Field.YEAR)));
    }

    /** A limit of 0 is none. */
    private @Nullable Double latencyMs(String cell) {
        Matcher parts = DELAY.matcher(cell);
        if (Cells.isNothing(cell) || !parts.matches()) {
            return null;
        }
        List<String> heading = Heading.words(columns.cell(block.header(), Field.LATENCY));
        boolean micro = parts.group(2) == null
                ? Heading.any(heading, Set.of("us", "μs"))
                : !parts.group(2).equalsIgnoreCase("ms");
        boolean roundTrip = Heading.any(heading, Set.of("rtt", "round", "roundtrip"));
        double ms = Amounts.number(parts.group(1), "the latency limit") / (micro ? 1000 : 1) / (roundTrip ? 2 : 1);
        return ms == 0 ? null : DemandTerms.LATENCY.check(ms);
    }

    /** Also from such as "Y3" or a date. */
    private static int year(String cell) {
        Matcher parts = WHEN.matcher(cell);
        if (Cells.isNothing(cell)) {
            return 0;
        }
        return (int) DemandTerms.YEAR.parse(parts.matches() ? parts.replaceFirst("$1$2$3") : cell);
    }
}
