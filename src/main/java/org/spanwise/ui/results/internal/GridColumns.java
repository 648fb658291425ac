package org.spanwise.ui.results.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Numbers;
import org.spanwise.model.Quantity;
import org.spanwise.ui.edit.Column;

/** Columns for the tables of dialogs. */
public final class GridColumns {
    private GridColumns() {}

    /** One with no setter is read only. */
    public static <R> Column<R> text(
            String name, String help, double width, Function<R, String> get, @Nullable BiFunction<R, String, R> set) {
        return new Column<>(
                new Column.Heading(name, "", help, width), Column.Kind.TEXT, get, get, set, List::of, List.of());
    }

    /** A blank is null. */
    public static <R> Column<R> number(
            Quantity quantity, Function<R, @Nullable Double> get, BiFunction<R, @Nullable Double, R> set) {
        return new Column<>(
                new Column.Heading(quantity.label(), quantity.unit(), quantity.help(), 140),
                Column.Kind.NUMBER,
                row -> Optional.ofNullable(get.apply(row)).map(Numbers::plain).orElse(""),
                row -> Optional.ofNullable(get.apply(row))
                        .map(value -> Numbers.plain(Numbers.rounded(value, 4)))
                        .orElse(""),
                (row, text) -> set.apply(row, text.isBlank() ? null : quantity.parse(text)),
                List::of,
                List.of());
    }
}
