package org.spanwise.io.importers;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.spanwise.io.LengthUnit;

/** A kind of amount, and how files spell its units. */
enum Measure {
    LENGTH(
            "length",
            "km",
            Map.of(
                    "km kms kilometer kilometers kilometre kilometres kilometros キロ 公里", 1.0,
                    "m meter meters metre metres metros", LengthUnit.M.toKm(1),
                    "mi mile miles millas meilen", LengthUnit.MI.toKm(1))),
    RATE(
            "rate",
            "Gb/s",
            Map.of(
                    "g gb gbs gbps gbit gbits ge gbe gbitpersec", 1.0,
                    "m mb mbs mbps mbit mbits mbitpersec", 1e-3,
                    "kb kbs kbps kbit kbits kbitpersec", 1e-6,
                    "t tb tbs tbps tbit tbits", 1e3)),
    COUNT("number", "", Map.of());

    final String noun;
    final String unit;
    private final Map<String, Double> factors = new HashMap<>();

    Measure(String noun, String unit, Map<String, Double> spellings) {
        this.noun = noun;
        this.unit = unit;
        spellings.forEach((words, factor) -> Heading.words(words).forEach(word -> factors.put(word, factor)));
    }

    /** How many km or Gb/s the unit is, if it is one of this measure. */
    Optional<Double> factor(String spelling) {
        return Optional.ofNullable(factors.get(String.join("", Heading.words(spelling.toLowerCase(Locale.ROOT)))));
    }

    /** The first of the words that is a unit. */
    Optional<Double> factorIn(List<String> words) {
        return words.stream().map(factors::get).filter(Objects::nonNull).findFirst();
    }
}
