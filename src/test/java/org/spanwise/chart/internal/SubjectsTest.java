package org.spanwise.chart.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Settings;

class SubjectsTest {
    @Test
    void aPictureNamesTheNoiseFiguresThatWereChanged() {
        Settings published = Settings.PUBLISHED;
        assertThat(Subjects.of(published)).isEqualTo("L+C+S, published assumptions");
        assertThat(Subjects.of(published.withBand(published.band("S").withNoiseFigureDb(7))))
                .isEqualTo("L+C+S, published assumptions, NF S 7 dB");
        Settings typed = Assumptions.EQUIPMENT.applyTo(published);
        assertThat(Subjects.of(typed)).doesNotContain("NF");
        assertThat(Subjects.of(typed.withBand(typed.band("S").withNoiseFigureDb(7.5))))
                .endsWith(", NF S +1.5 dB");
    }
}
