package org.spanwise.ui.edit;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The names that typed text may be meant for, whatever its letter case and accents. */
public final class Suggestions<T> {
    private static final int MOST = 12;
    private static final int LEAST_FOR_TYPOS = 4;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern NOT_DIGITS = Pattern.compile("\\D");

    private final List<T> things;
    private final List<String> names;

    /** Among equally good matches, the earlier thing comes first. */
    public Suggestions(List<T> things, Function<T, String> name) {
        this.things = List.copyOf(things);
        names = things.stream().map(name).map(Suggestions::folded).toList();
    }

    /** For a cell that may also take a new name: none once the text is one of the names. */
    public static List<String> completing(List<String> names, String typed) {
        return names.stream().anyMatch(typed.strip()::equalsIgnoreCase)
                ? List.of()
                : new Suggestions<>(names, name -> name).of(typed);
    }

    /** The same name first, then those that start with the text, then those that hold it; failing all, those a slip away. */
    public List<T> of(String typed) {
        String text = folded(typed);
        if (text.isEmpty()) {
            return List.of();
        }
        List<T> found = Stream.<Predicate<String>>of(
                        text::equals, name -> name.startsWith(text), name -> name.contains(text))
                .flatMap(this::matching)
                .distinct()
                .limit(MOST)
                .toList();
        if (!found.isEmpty() || text.length() < LEAST_FOR_TYPOS) {
            return found;
        }
        LevenshteinDistance slips = new LevenshteinDistance(text.length() > LEAST_FOR_TYPOS ? 2 : 1);
        // Hut 12 is no slip for Hut 11.
        return matching(name -> slips.apply(text, name) >= 0 && digits(name).equals(digits(text)))
                .limit(MOST)
                .toList();
    }

    private Stream<T> matching(Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(i -> test.test(names.get(i)))
                .mapToObj(things::get);
    }

    private static String digits(String text) {
        return NOT_DIGITS.matcher(text).replaceAll("");
    }

    private static String folded(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text.strip(), Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
