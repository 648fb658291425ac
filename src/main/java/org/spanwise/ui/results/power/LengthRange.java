package org.spanwise.ui.results.power;

import java.util.List;
import java.util.stream.IntStream;
import org.spanwise.model.InputException;
import org.spanwise.model.Numbers;
import org.spanwise.model.Span;

/** Evenly spaced span lengths. */
record LengthRange(double fromKm, double toKm, double stepKm) {
    /** More lines than this cannot be told apart in one chart. */
    private static final int MOST_LENGTHS = 16;

    /** Throws an {@link InputException} unless there are at least two, and few enough to read. */
    List<Double> lengthsKm() {
        double count = Math.floor((toKm - fromKm) / stepKm + 1e-9) + 1;
        if (count < 2) {
            throw new InputException("To must be at least one step more than From: "
                    + Span.LENGTH.format(fromKm + stepKm) + ", not " + Numbers.plain(toKm) + ".");
        }
        if (count > MOST_LENGTHS) {
            throw new InputException("This range has " + Numbers.plain(count) + " lengths, and the charts hold "
                    + MOST_LENGTHS + ". Take a step of at least "
                    + Span.LENGTH.format(Math.ceil(10 * (toKm - fromKm) / (MOST_LENGTHS - 1)) / 10) + ".");
        }
        return IntStream.range(0, (int) count)
                .mapToObj(n -> Math.rint((fromKm + n * stepKm) * 1e6) / 1e6)
                .toList();
    }
}
