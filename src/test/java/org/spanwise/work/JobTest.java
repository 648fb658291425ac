package org.spanwise.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spanwise.model.InputException;
import org.spanwise.model.Span;

class JobTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 100).boxed().toList();

    @Test
    void resultsKeepTheirOrder() {
        assertThat(new Job(4, progress -> {}).map("", ITEMS, n -> n)).isEqualTo(ITEMS);
    }

    @Test
    void aFailureOnAnyThreadReachesTheCallerAsItself() {
        assertThatThrownBy(() -> new Job(4, progress -> {}).map("", ITEMS, n -> Span.of(n == 57 ? -1 : 1)))
                .isInstanceOf(InputException.class);
    }

    @Test
    void cancellingStopsAtTheNextItem() {
        Job job = new Job(1, progress -> {});
        List<Integer> seen = new ArrayList<>();
        assertThatThrownBy(() -> job.quiet().map("", ITEMS, n -> {
                    job.cancel();
                    return seen.add(n);
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(seen).containsExactly(0);
    }

    @Test
    void aMemoForgetsWhatWasUsedLongestAgo() {
        Memo<String, String> memo = new Memo<>(2, value -> 1);
        List.of("a", "b", "a", "c").forEach(key -> memo.get(key, () -> "first"));
        assertThat(memo.get("a", () -> "second")).isEqualTo("first");
        assertThat(memo.get("b", () -> "second")).isEqualTo("second");
    }
}
