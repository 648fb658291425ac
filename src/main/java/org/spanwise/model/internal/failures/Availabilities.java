package org.spanwise.model.internal.failures;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.InputException;
import org.spanwise.model.Numbers;
import org.spanwise.model.Quantity;

/** Availability as planners write and read it. */
public final class Availabilities {
    public static final Quantity TARGET = Quantity.real(
            "Availability",
            "%",
            50,
            99.9999999,
            "The share of the time that the demand must be up, such as 99.99. With no protection given, it gets the cheapest scheme that reaches this.");

    public static final double HOURS_PER_YEAR = 8760;
    public static final double MINUTES_PER_YEAR = 60 * HOURS_PER_YEAR;

    private static final List<String> COUNTS = List.of("two", "three", "four", "five", "six", "seven");
    private static final Pattern NINES =
            Pattern.compile("(?i)([2-7]|" + String.join("|", COUNTS) + ")[ -]?(?:nines|x ?9s?|9'?s)");
    private static final Pattern NUMBER =
            Pattern.compile("(?i)(?:[>≥]=?|min\\.?)?\\s*([+-]?\\d*[.,]?\\d+(?:e[+-]?\\d+)?)\\s*(%?)");

    private Availabilities() {}

    /** Whether the text is a number, or a count of nines. */
    public static boolean isAmount(String text) {
        return NUMBER.matcher(plain(text)).matches()
                || NINES.matcher(plain(text)).matches();
    }

    /** Whether it is written as a share of 1, such as 0.9999. */
    public static boolean isFraction(String text) {
        Matcher number = NUMBER.matcher(plain(text));
        return number.matches() && number.group(2).isEmpty() && value(number) > 0 && value(number) < 1;
    }

    private static double value(Matcher number) {
        return Double.parseDouble(number.group(1).replace(',', '.'));
    }

    /** With wide digits and fixed spaces as plain ones. */
    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
    }

    /** In percent, from such as "99.99", "99,99 %", "0.9999" or "four nines". Null for a blank or 0. */
    public static @Nullable Double parsePercent(String text) {
        Matcher nines = NINES.matcher(plain(text));
        if (nines.matches()) {
            int named = COUNTS.indexOf(nines.group(1).toLowerCase(Locale.ROOT));
            return Numbers.rounded(
                    100 - Math.pow(10, 2 - (named < 0 ? Integer.parseInt(nines.group(1)) : named + 2)), 7);
        }
        Matcher number = NUMBER.matcher(plain(text));
        double given = number.matches() ? value(number) : Double.NaN;
        if (text.isBlank() || given == 0) {
            return null;
        }
        double percent = isFraction(text) ? Numbers.rounded(100 * given, 9) : given;
        if (percent > TARGET.max() || (given == 1 && number.group(2).isEmpty())) {
            throw new InputException("No network is always up: an availability must be under 100%, such as 99.99, not "
                    + text.strip() + ".");
        }
        if (!(percent >= TARGET.min())) {
            throw new InputException("An availability must be a percentage from 50 to under 100, such as 99.99, not \""
                    + text.strip() + "\".");
        }
        return percent;
    }

    /** The share of the time that an element is down: r / (1 + r), with r the hours under repair over those of a year. */
    public static double downShare(double failuresPerYear, double repairHours) {
        double ratio = failuresPerYear * repairHours / HOURS_PER_YEAR;
        return ratio / (1 + ratio);
    }

    public static double downMinutesPerYear(double availability) {
        return (1 - availability) * MINUTES_PER_YEAR;
    }

    /** Such as "99.9973%": with two digits past the nines, and rounded down, so that it never reads as a target that it misses. */
    public static String format(double availability) {
        if (availability >= 1) {
            return "100%";
        }
        int decimals = (int) Math.max(1, Math.min(7, Math.floor(-Math.log10(1 - availability) + 1e-9)));
        double scale = Math.pow(10, decimals);
        return Numbers.fixed(Math.min(100 * scale - 1, Math.floor(100 * availability * scale + 1e-6)) / scale, decimals)
                + "%";
    }

    /** As it was given, such as "99.99%". */
    public static String formatAsked(double availability) {
        return Numbers.plain(Numbers.rounded(100 * availability, 7)) + "%";
    }
}
