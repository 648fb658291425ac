package org.spanwise.ui.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.InputException;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.Quantity;
import org.spanwise.model.Topology;

/**
 * One column of an editable table: how a row reads in it, and how typed text changes the row.
 *
 * @param text the exact value, for typing and copying
 * @param shown what the cell shows, which may be rounded
 * @param set null if the column only shows
 * @param choices what a list offers, or what completes typed text
 * @param aliases other headings under which it may be pasted
 */
public record Column<R>(
        Heading heading,
        Kind kind,
        Function<R, String> text,
        Function<R, String> shown,
        @Nullable BiFunction<R, String, R> set,
        Supplier<List<String>> choices,
        List<String> aliases) {
    public static final String YES = "yes";
    public static final String NO = "no";

    /** What stands above a column, and its width in pixels. */
    public record Heading(String name, String unit, String help, double width) {
        static Heading of(Quantity quantity, String name, double width) {
            return new Heading(name, quantity.unit(), quantity.help() + "\nFrom " + quantity.range() + ".", width);
        }

        String withUnit() {
            return unit.isEmpty() ? name : name + " (" + unit + ")";
        }
    }

    /** How a cell is shown and edited. */
    public enum Kind {
        TEXT,
        NUMBER,
        FLAG,
        CHOICE
    }

    static <R> Column<R> text(Heading heading, Function<R, String> get, @Nullable BiFunction<R, String, R> set) {
        return new Column<>(heading, Kind.TEXT, get, rounded(heading, get), set, List::of, List.of());
    }

    static <R> Column<R> number(
            Quantity quantity, String name, double width, ToDoubleFunction<R> get, BiFunction<R, Double, R> set) {
        return numeric(
                Heading.of(quantity, name, width),
                row -> Numbers.plain(get.applyAsDouble(row)),
                (row, text) -> set.apply(row, quantity.parse(text)));
    }

    static <R> Column<R> numeric(Heading heading, Function<R, String> get, @Nullable BiFunction<R, String, R> set) {
        return new Column<>(heading, Kind.NUMBER, get, rounded(heading, get), set, List::of, List.of());
    }

    static <R> Column<R> flag(Heading heading, Predicate<R> get, BiFunction<R, Boolean, R> set) {
        Function<R, String> text = row -> get.test(row) ? YES : NO;
        return new Column<>(
                heading,
                Kind.FLAG,
                text,
                text,
                (row, typed) -> set.apply(row, parseFlag(heading.name(), typed)),
                List::of,
                List.of());
    }

    static <R> Column<R> choice(
            Heading heading, Supplier<List<String>> choices, Function<R, String> get, BiFunction<R, String, R> set) {
        return new Column<>(heading, Kind.CHOICE, get, get, set, choices, List.of());
    }

    private static <R> Function<R, String> rounded(Heading heading, Function<R, String> exact) {
        return row -> Shown.numbersIn(exact.apply(row), heading.unit());
    }

    Column<R> shownAs(Function<R, String> value) {
        return new Column<>(heading, kind, text, value, set, choices, aliases);
    }

    Column<R> alsoCalled(String... names) {
        return new Column<>(heading, kind, text, shown, set, choices, List.of(names));
    }

    /** What the cell's editor starts with. */
    public String toEdit(R row) {
        return Shown.numbersIn(text.apply(row), heading.unit());
    }

    /** With names to complete what is typed. */
    Column<R> suggesting(Supplier<List<String>> names) {
        return new Column<>(heading, kind, text, shown, set, names, aliases);
    }

    /** With the names of these nodes to complete what is typed. */
    public Column<R> suggesting(Topology topology) {
        return suggesting(() -> topology.nodes().stream().map(Node::name).toList());
    }

    /** For rows that hold one of this column's rows as a part. */
    <W> Column<W> within(Function<W, R> part, BiFunction<W, R, W> withPart) {
        BiFunction<R, String, R> own = set;
        return new Column<>(
                heading,
                kind,
                part.andThen(text),
                part.andThen(shown),
                own == null ? null : (row, typed) -> withPart.apply(row, own.apply(part.apply(row), typed)),
                choices,
                aliases);
    }

    /** A number if the cell holds one, and else its text. */
    Object value(R row) {
        String cell = text.apply(row);
        return kind == Kind.NUMBER && !cell.isEmpty() ? Double.valueOf(cell) : cell;
    }

    /** Whether a pasted heading means this column, whatever its case, spaces and punctuation. */
    boolean isCalled(String pasted) {
        String wanted = letters(pasted);
        return !wanted.isEmpty()
                && Stream.concat(Stream.of(heading.name()), aliases.stream())
                        .anyMatch(name -> letters(name).equals(wanted)
                                || letters(name + heading.unit()).equals(wanted));
    }

    /** Numbers by size, text by alphabet; blank cells come last. */
    public List<R> sorted(List<R> rows, boolean ascending) {
        record Keyed<R>(R row, String text, double number) {}
        Comparator<Keyed<R>> order = Comparator.<Keyed<R>>comparingDouble(Keyed::number)
                .thenComparing(Keyed::text, String.CASE_INSENSITIVE_ORDER);
        return rows.stream()
                .map(row -> {
                    String value = text.apply(row);
                    return new Keyed<>(
                            row, value, kind == Kind.NUMBER && !value.isEmpty() ? Double.parseDouble(value) : 0);
                })
                .sorted(Comparator.<Keyed<R>, Boolean>comparing(
                                keyed -> keyed.text().isEmpty())
                        .thenComparing(ascending ? order : order.reversed()))
                .map(Keyed::row)
                .toList();
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static boolean parseFlag(String name, String typed) {
        return switch (typed.strip().toLowerCase(Locale.ROOT)) {
            case YES, "y", "true", "1", "x", "on" -> true;
            case NO, "n", "false", "0", "", "off" -> false;
            default -> throw new InputException(name + " must be yes or no, not \"" + typed + "\".");
        };
    }
}
