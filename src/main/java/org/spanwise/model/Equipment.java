package org.spanwise.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A scenario's catalog, and how amplifiers are chosen from it.
 *
 * @param amplifier for every band that has no choice of its own
 * @param optimizeForLink whether FLP and FRP count their share of the booster's noise, as shaped power always does
 */
public record Equipment(
        Catalog catalog,
        AmplifierChoice amplifier,
        Map<String, AmplifierChoice> amplifierByBand,
        boolean optimizeForLink) {
    public static final Equipment DEFAULTS = new Equipment(Catalog.BUILT_IN, AmplifierChoice.CONSTANT, Map.of(), false);

    public Equipment {
        amplifier = catalog.checked(present(amplifier));
        Map<String, AmplifierChoice> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Map.Entry<String, AmplifierChoice> entry : amplifierByBand.entrySet()) {
            own.put(entry.getKey(), catalog.checked(present(entry.getValue())));
        }
        own.values().removeIf(amplifier::equals);
        amplifierByBand = Collections.unmodifiableMap(own);
    }

    /** Refuses "none", which only a booster or preamplifier as built can be. */
    static AmplifierChoice present(AmplifierChoice choice) {
        if (choice.equals(AmplifierChoice.NONE)) {
            throw new InputException("Only a booster or a preamplifier as built can be \"none\".");
        }
        return choice;
    }

    public AmplifierChoice amplifierOf(String band) {
        return amplifierByBand.getOrDefault(band, amplifier);
    }

    /** For all bands. */
    public Equipment withAmplifier(AmplifierChoice value) {
        return new Equipment(catalog, value, Map.of(), optimizeForLink);
    }

    public Equipment withAmplifier(String band, AmplifierChoice value) {
        Map<String, AmplifierChoice> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        own.putAll(amplifierByBand);
        own.put(band, value);
        return new Equipment(catalog, amplifier, own, optimizeForLink);
    }

    public Equipment withCatalog(Catalog value) {
        return new Equipment(value, amplifier, amplifierByBand, optimizeForLink);
    }

    public Equipment withOptimizeForLink(boolean value) {
        return new Equipment(catalog, amplifier, amplifierByBand, value);
    }
}
