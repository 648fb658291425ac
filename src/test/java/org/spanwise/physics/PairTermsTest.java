package org.spanwise.physics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spanwise.model.Settings;

class PairTermsTest {
    @Test
    void everyVictimUnderARateIsWithinReach() {
        Settings settings = Settings.PUBLISHED;
        PairTerms pairs = SpanCoefficients.of(settings.channels(), settings.fiber(settings.defaultFiber()))
                .pairTerms();
        for (double rate : new double[] {1e-4, 1e-3, 1e-2, 0.1, 1}) {
            for (int j = 0; j < pairs.lowRate.length; j++) {
                int source = j;
                int farthest = IntStream.range(0, pairs.lowRate.length)
                        .filter(victim -> pairs.lowRate[source][victim] < rate)
                        .map(victim -> Math.abs(victim - source))
                        .max()
                        .orElse(0);
                assertThat(pairs.reach(source, rate)).isEqualTo(farthest < 32 ? farthest : pairs.lowRate.length);
            }
        }
    }
}
