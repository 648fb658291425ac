package org.spanwise.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void aPlainNumberIsRoundedToFourteenDigitsWhateverItsSize() {
        Random random = new Random(1);
        for (int n = 0; n < 20_000; n++) {
            double value = (random.nextLong() >> random.nextInt(64)) / Math.pow(10, random.nextInt(12));
            assertThat(Numbers.plain(value))
                    .isEqualTo(new BigDecimal(value, new MathContext(14))
                            .stripTrailingZeros()
                            .toPlainString());
        }
        assertThat(Numbers.plain(-0.0)).isEqualTo("0");
    }

    @Test
    void fixedRoundsTheDecimalDigitsHalfUp() {
        SplittableRandom random = new SplittableRandom(30);
        for (int n = 0; n < 20_000; n++) {
            int decimals = random.nextInt(0, 8);
            // Ties and their neighbors, from the tiny to beyond what a long holds.
            double tie = (random.nextLong(-1L << 62, 1L << 62) >> random.nextInt(63)) / 2.0 / Math.pow(10, decimals);
            for (double value : new double[] {tie, Math.nextUp(tie), Math.nextDown(tie), tie * random.nextDouble()}) {
                assertThat(Numbers.fixed(value, decimals))
                        .isEqualTo(BigDecimal.valueOf(value)
                                .setScale(decimals, RoundingMode.HALF_UP)
                                .toPlainString());
            }
        }
    }
}
