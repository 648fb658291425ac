package org.spanwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineBreaksTest {
    @Test
    void aLineEndsBetweenWordsAndNeverInsideANumber() {
        LineBreaks breaks = new LineBreaks();
        breaks.setText("by +0.123 or -4.5 dB");
        assertThat(IntStream.generate(breaks::next).takeWhile(at -> at > 0)).containsExactly(3, 10, 13, 18, 20);
    }
}
