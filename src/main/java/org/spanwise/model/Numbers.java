package org.spanwise.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** With a fixed count of decimals, and never as negative zero. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        // Only a number near a tie needs its decimal digits, which are slow to find.
        double units = value * Math.pow(10, decimals);
        double nearest = Math.rint(units);
        BigDecimal shown = Math.abs(units) < 1e12 && Math.abs(units - nearest) < 0.49
                ? BigDecimal.valueOf((long) nearest, decimals)
                : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        return shown.toPlainString();
    }

    /** The value that {@link #fixed} shows. */
    public static double rounded(double value, int decimals) {
        return Double.parseDouble(fixed(value, decimals));
    }

    /** As {@link #fixed}, with a plus sign on a value that shows as positive. */
    public static String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return Double.parseDouble(text) > 0 ? "+" + text : text;
    }

    /** Without trailing zeros or binary noise: 0.1 + 0.2 reads 0.3. */
    public static String plain(double value) {
        // Most numbers were typed with a few decimals, and those need no arithmetic on all their binary digits.
        double millionths = Math.rint(value * 1e6);
        if (Math.abs(value) < 1e8 && millionths / 1e6 == value) {
            return BigDecimal.valueOf((long) millionths, 6).stripTrailingZeros().toPlainString();
        }
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(14))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }

    /** "1 link" or "2 links". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
