package org.spanwise.model.internal.bill;

import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spanwise.model.InputException;

/** Currencies go by their ISO 4217 codes. */
public final class Currencies {
    private static final Map<String, String> SIGNS = Map.of("GBP", "£", "EUR", "€", "USD", "$", "JPY", "¥");

    /** Read when a text is first searched, which most runs never do. */
    private static final class Codes {
        static final Set<String> ALL = Currency.getAvailableCurrencies().stream()
                .map(Currency::getCurrencyCode)
                .collect(Collectors.toUnmodifiableSet());
        static final Pattern ANY = Pattern.compile("(?<!\\p{L})[A-Z]{3}(?!\\p{L})");
    }

    private Currencies() {}

    /** From a code or a sign; empty for a blank. */
    public static String code(String text) {
        return text.isBlank()
                ? ""
                : in(text.toUpperCase(Locale.ROOT))
                        .orElseThrow(() -> new InputException(
                                "Expected a currency's code, such as EUR, GBP or USD, not \"" + text.strip() + "\"."));
    }

    /** The one that a heading or an amount names, as in "Lease GBP/yr" or "£2,900". */
    public static Optional<String> in(String text) {
        return Codes.ANY
                .matcher(text)
                .results()
                .map(found -> found.group())
                .filter(Codes.ALL::contains)
                .findFirst()
                .or(() -> SIGNS.keySet().stream()
                        .sorted()
                        .filter(code -> text.contains(sign(code)))
                        .findFirst());
    }

    /** The amount without its code or sign. */
    public static String without(String text) {
        return in(text).map(
                        code -> text.replace(code, "").replaceAll("\\p{Sc}", "").strip())
                .orElse(text);
    }

    /** One that is not known differs from none. */
    public static boolean differ(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
    }

    /** What stands before an amount. */
    public static String sign(String code) {
        return SIGNS.getOrDefault(code, code.isEmpty() ? "" : code + " ");
    }
}
