package org.spanwise.io.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spanwise.model.InputException;

/** Text whose cells are split by tabs, semicolons, bars or commas. */
public final class Delimited {
    private static final Pattern FORMULA = Pattern.compile("'*[=+@\\t\\r-].", Pattern.DOTALL);
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    private Delimited() {}

    /** Puts an apostrophe before text that a spreadsheet would run as a formula. Reading takes it off again. */
    public static String guard(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    private static String unguard(String text) {
        return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
    }

    /** The separators that occur in the first lines, the likeliest first. */
    public static List<Character> separators(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(200)
                .map(line -> QUOTED.matcher(line).replaceAll(""))
                .toList();
        // Two in a line make the three columns of a link; more count for little, as lists in a cell have them too.
        ToDoubleFunction<Character> score = separator -> lines.stream()
                .mapToLong(line -> line.chars().filter(c -> c == separator).count())
                .mapToDouble(count -> Math.min(count, 2) + 1e-3 * Math.min(count, 100))
                .sum();
        return Stream.of('\t', ';', '|', ',')
                .filter(separator -> score.applyAsDouble(separator) > 0)
                .sorted(Comparator.comparingDouble(score).reversed())
                .toList();
    }

    /** Up to so many rows, blank ones included. */
    public static List<Row> rows(String text, char separator, int most) {
        // A quote counts only at the very start of a cell.
        String tight = text.replaceAll("(?m)(^|[" + separator + "]) ++(?=\"[^\"" + separator + "])", "$1");
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(tight)) {
            return csv.stream()
                    .limit(most)
                    .map(record -> new Row(
                            (int) record.getStartingLineNumber(),
                            record.getFields().stream()
                                    .map(cell -> unguard(Row.trim(cell)))
                                    .toList()))
                    .toList();
        } catch (CsvParseException | IOException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new InputException(
                    "The text cannot be split into cells. Check its quotation marks. " + cause.getMessage(), e);
        }
    }
}
