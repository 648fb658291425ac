package org.spanwise.io.internal.cells;

import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.text.Row;
import org.spanwise.model.DemandTerms;
import org.spanwise.model.Protection;
import org.spanwise.model.internal.failures.Availabilities;

/** Reads what a row says of a demand beyond its ends and rate: name, protection, availability, latency limit and year. */
public final class TermCells {
    public static final Set<Field> FIELDS =
            EnumSet.of(Field.NAME, Field.PROTECTION, Field.LATENCY, Field.YEAR, Field.AVAILABILITY);
    private static final Pattern NAME =
            Pattern.compile("(demand|service|circuit|order)?(name|label|nombre|nome|nom|bezeichnung|名前|名称)");
    private static final Pattern WEAK_NAME = Pattern.compile("(demand|service|circuit|order)(id|ref|no)|customer");
    private static final Set<String> PROTECTION = Heading.set(
            "protection protected prot resilience resiliency redundancy proteccion protecao protezione schutz 冗長 保护");
    private static final Set<String> LATENCY =
            Heading.set("latency latencies delay delays rtt rtd latencia latence latenza latenz retardo 遅延 时延");
    private static final Pattern YEAR = Pattern.compile(
            "(start|starting|first|from|rfs|inservice|service)?(fiscal|financial|calendar)?(year|yr|fy|ano|annee|anno|jahr|年|年度)(ofstart|starts?|needed)?");
    private static final String ROUND_TRIP =
            "rt[td]|round[ _-]?trip|(?:two|2|both)[ _-]?ways?|return|aller[ -]retour|往復";
    private static final Pattern BOTH_WAYS = Pattern.compile("(?i)(?<!\\p{L})(?:" + ROUND_TRIP + ")(?!\\p{L})");
    private static final Pattern ONE_WAY = Pattern.compile("(?i)(?<!\\p{L})(?:(?:one|1)[ _-]?way|owd)(?!\\p{L})");
    private static final Pattern DELAY = Pattern.compile(
            "(?is)(?:[<≤]=?|max\\.?)?\\s*(.*?)[\\s,(]*(?:" + ROUND_TRIP + "|(?:one|1)[ -]?way|owd)?\\)?");
    private static final Pattern COUNTED = Pattern.compile("(?i)(?:year|yr|y)?\\s*(\\d{1,4})(?:[.,]0+)?");
    private static final Pattern CALENDAR = Pattern.compile("(?<!\\d)((?:19|20|21)\\d\\d)(?!\\d)");
    // FY27, FY27/28, Q3 FY27, '27, Q1-27, 1H27 and Jan-27.
    private static final Pattern SHORT_CALENDAR = Pattern.compile(
            "(?i)(?:[fc]y|['’]|[qh][1-4][ /-]|[1-4][qh]|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[ '’-]*(\\d\\d)(?!\\d)");
    /** A list whose counted years all lie past this means the calendar's, written with two digits. */
    private static final int LATEST_FIRST_YEAR = 19;

    private final Columns columns;
    private final Amounts delays;
    private final boolean roundTrips;
    private final boolean shortYears;
    private final boolean availabilities;

    public TermCells(ListBlock block, Columns columns, Remarks remarks) {
        this.columns = columns;
        List<String> limits = block.column(columns.of(Field.LATENCY)).stream()
                .map(TermCells::delay)
                .filter(cell -> !cell.equals("0"))
                .toList();
        delays = columns.amounts(Field.LATENCY, Measure.TIME, null, limits);
        roundTrips = !limits.isEmpty() && isRoundTrip(block, columns.cell(block.header(), Field.LATENCY));
        if (roundTrips) {
            remarks.warn("The latency limits are for the round trip, and each way gets half.");
        }
        IntSummaryStatistics counted = block.column(columns.of(Field.YEAR)).stream()
                .map(COUNTED::matcher)
                .filter(Matcher::matches)
                .mapToInt(year -> Integer.parseInt(year.group(1)))
                .filter(year -> year > 0 && year < 100)
                .summaryStatistics();
        shortYears = counted.getCount() > 0 && counted.getMin() > LATEST_FIRST_YEAR;
        if (shortYears) {
            remarks.warn("Years of two digits were read as the calendar's: " + counted.getMin() + " is "
                    + (2000 + counted.getMin()) + ".");
        }
        List<String> asked = block.column(columns.of(Field.AVAILABILITY)).stream()
                .filter(cell -> !Cells.isNothing(cell))
                .toList();
        // Such a column may hold classes, such as Gold, or dates.
        availabilities = asked.stream().anyMatch(Availabilities::isAmount);
        if (!availabilities && !asked.isEmpty()) {
            remarks.warn(
                    "A column of availabilities holds no percentage, such as 99.99, and was not read",
                    columns.cell(block.header(), Field.AVAILABILITY));
        }
        if (asked.stream().anyMatch(Availabilities::isFraction)) {
            remarks.warn("Availabilities under 1 were read as fractions: 0.9999 is 99.99%.");
        }
    }

    private static boolean isRoundTrip(ListBlock block, String heading) {
        String spaced = String.join(" ", Heading.words(heading));
        return BOTH_WAYS.matcher(spaced).find()
                || (!ONE_WAY.matcher(spaced).find()
                        && Stream.concat(
                                        block.sheet().titles(block.above()).stream(), block.sheet().allNotes().stream())
                                .anyMatch(note -> Heading.any(Heading.words(note), LATENCY)
                                        && BOTH_WAYS.matcher(note).find()
                                        && !ONE_WAY.matcher(note).find()));
    }

    /** The amount in such as "< 5 ms RTT". */
    private static String delay(String cell) {
        Matcher parts = DELAY.matcher(cell);
        return cell.length() < 60 && parts.matches() && !parts.group(1).isEmpty() ? parts.group(1) : cell;
    }

    /** What a heading means in a list of demands. */
    public static Heading heading(String text) {
        if (BillHeadings.isGrowth(text)) {
            return new Heading(Field.GROWTH, true);
        }
        if (FailureHeadings.isAvailability(text)) {
            return new Heading(Field.AVAILABILITY, true);
        }
        List<String> words = StatedUnit.words(text);
        if (UnitColumns.isHeading(words)) {
            return new Heading(Field.OTHER, true);
        }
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

    /** The protection column may hold an availability in place of a scheme. */
    public DemandTerms read(Row row) {
        String scheme = columns.cell(row, Field.PROTECTION);
        boolean open = scheme.matches("(99|0?[.,]9).*") && Availabilities.isAmount(scheme);
        String asked = open ? scheme : availabilities ? columns.cell(row, Field.AVAILABILITY) : "";
        return new DemandTerms(
                        columns.cell(row, Field.NAME),
                        Protection.parse(open ? "" : scheme),
                        latencyMs(columns.cell(row, Field.LATENCY)),
                        year(columns.cell(row, Field.YEAR)))
                .withAvailabilityPercent(Cells.isNothing(asked) ? null : Availabilities.parsePercent(asked));
    }

    /** A limit of 0 is none. */
    private @Nullable Double latencyMs(String cell) {
        if (Cells.isNothing(cell)) {
            return null;
        }
        boolean roundTrip = BOTH_WAYS.matcher(cell).find()
                || (roundTrips && !ONE_WAY.matcher(cell).find());
        double ms = delays.read(delay(cell)) / (roundTrip ? 2 : 1);
        return ms == 0 ? null : DemandTerms.LATENCY.check(ms);
    }

    /** Also from such as "Y3", "FY27" or a date. */
    private int year(String cell) {
        if (Cells.isNothing(cell)) {
            return 0;
        }
        Matcher counted = COUNTED.matcher(cell);
        if (counted.matches()) {
            int year = Integer.parseInt(counted.group(1));
            return (int) DemandTerms.YEAR.check(shortYears && year > 0 && year < 100 ? 2000 + year : year);
        }
        Matcher calendar = CALENDAR.matcher(cell.replaceFirst("^([12])[ ,.\\u00a0\\u202f](\\d{3})$", "$1$2"));
        if (calendar.find()) {
            return Integer.parseInt(calendar.group(1));
        }
        Matcher brief = SHORT_CALENDAR.matcher(cell);
        if (brief.find()) {
            return 2000 + Integer.parseInt(brief.group(1));
        }
        return (int) DemandTerms.YEAR.parse(cell.replaceFirst("(?i)^fy ?(?=\\d$)", ""));
    }
}
