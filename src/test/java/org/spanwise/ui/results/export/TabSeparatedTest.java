package org.spanwise.ui.results.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.spanwise.io.table.Table;

class TabSeparatedTest {
    @Test
    void namesStayTextAndNumbersStayNumbers() {
        Table table = new Table(
                "",
                List.of(Table.Column.text("Link"), new Table.Column("Power", "dBm", 1)),
                List.of(Table.row("=1+1", -1.25), Table.row("A&B \"x\"", Double.NaN)));

        assertThat(TabSeparated.of(table)).isEqualTo("Link\tPower (dBm)\n'=1+1\t-1.3\n\"A&B \"\"x\"\"\"\t\n");
    }
}
