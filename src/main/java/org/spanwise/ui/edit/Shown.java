package org.spanwise.ui.edit;

import java.util.Map;
import java.util.regex.Pattern;
import org.spanwise.model.Numbers;

/** Numbers as fields and cells show them. A value keeps its further digits until another is typed. */
public final class Shown {
    private static final Map<String, Integer> DECIMALS = Map.of("km", 2, "dB", 3, "dB/km", 4, "°", 5);

    private static final Pattern FRACTION = Pattern.compile("\\d+\\.(\\d+)");

    private Shown() {}

    /** Without the digits that no measurement in this unit has, such as those of a length that was divided. */
    public static String number(double value, String unit) {
        Integer decimals = DECIMALS.get(unit);
        return Numbers.plain(decimals == null ? value : Numbers.rounded(value, decimals));
    }

    /** The same for each number in a text, such as a list of spans. */
    public static String numbersIn(String text, String unit) {
        Integer decimals = DECIMALS.get(unit);
        return decimals == null
                ? text
                : FRACTION.matcher(text)
                        .replaceAll(found -> found.group(1).length() > decimals
                                ? number(Double.parseDouble(found.group()), unit)
                                : found.group());
    }

    /** Whether the typed value is only how this one is shown. */
    static boolean stands(double typed, double value, String unit) {
        return number(value, unit).equals(Numbers.plain(typed));
    }
}
