package org.spanwise.io.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spanwise.io.internal.cells.ChannelHeadings;
import org.spanwise.io.internal.cells.Field;
import org.spanwise.io.internal.cells.Heading;
import org.spanwise.io.internal.cells.TermCells;
import org.spanwise.io.text.Row;
import org.spanwise.model.InputException;

/** No table importer passes over a column or a sheet in silence. */
class ReadOrNamedTest {
    /** A heading, and two values that mean something different under it. */
    private static final List<List<String>> COLUMNS = """
            From|Ash|Yew; To|Elm|Yew; Length (km)|50|60; Cable|north|south; Span 1 (km)|70|69.5; Spans|2|3; Span loss (dB)|20|21
            Loss (dB)|20|21; Loss 1310 (dB)|20|21; dB/km|0.2|0.3; Fiber type|G.652|G.654; Sites|1|2; Con in|0.5|1; Con out|0.5|1
            NF L|5|6; NF C|5|6; NF S|5|6; In service|yes|no; Rate|100|400; Qty|1|2; 100G|1|2; From type|ROADM|core; To type|ROADM|core
            From latitude|50|51; From longitude|8|9; To latitude|50|51; To longitude|8|9; Id|7|8; Name|one|two; Latitude|1|2
            Longitude|1|2; X|1|2; Y|1|2; Core|yes|no; Population|5|6; Site type|ROADM|ILA; Ducts|D1|D2; Regenerators|yes|no
            Protection|none|1+1; Latency (ms)|5|6; Year|1|2; Route|Ash - Elm|Ash - Oak; Protection route|Ash - Oak - Elm|Ash - Yew
            Protection frequency|194|195; Role|working|spare; Via|Yew|Oak; Wavelength (nm)|1550|1551; n|0|8; m|4|6; ITU channel|31|32
            Start frequency|193|194; Stop frequency|195|196; Width|50|75; Spacing|50|100; Bandwidth|50|100; Slot|3|4; Status|active|retired
            Decommissioned|yes|no; Band|C|L; lowest_thz|191|192; highest_thz|195|196; Cost|3|4; Watts|30|40; Automatic|yes|no; Note|a|b
            Tilt (dB)|1|2; input_dbm|-20|-10; osnr_db|30|31; min_gain_db|10|11; offset_thz:db|193:0|193:1; cd|4000:0|5000:0; pmd|10:0|20:0
            Position|0|1; Site|Ash|Elm; Type|Low gain|High gain; booster_input_dbm|-20|-19; attenuator_before_db|1|2; Unit|km|m
            Span loss Z-A (dB)|20|21; Loss Z-A (dB)|20|21; Equalizer|yes|no; gain_ripple|193:0|193:1; Held gain|18|19
            Availability|99.9|99.99; Cuts per year|1|2; MTTR (h)|8|12
            Owner|us|them; Growth %/yr|10|20; PMD (ps)|0.4|4; Lease EUR/yr|500|900; Business unit|Retail|Wholesale; |17|18""".lines()
            .flatMap(line -> Arrays.stream(line.split("; ", -1)))
            .map(column -> List.of(column.split("\\|", -1)))
            .toList();

    /** With one more column, which has the value in one row. */
    private static String with(String table, String heading, String value, int row) {
        List<String> lines = table.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(n -> lines.get(n) + "," + (n == 0 ? heading : n == row ? value : ""))
                .collect(Collectors.joining("\n"));
    }

    private static boolean isSilent(TableReaders reader, List<String> column, int row) {
        String heading = column.get(0);
        try {
            TableReaders.Read one = reader.read(with(reader.sample, heading, column.get(1), row));
            if (one.warnings().stream()
                    .anyMatch(text -> text.contains(heading.isEmpty() ? "column " : "\"" + heading + "\""))) {
                return false;
            }
            return one.equals(reader.read(with(reader.sample, heading, column.get(2), row)));
        } catch (InputException refused) {
            return false;
        }
    }

    @ParameterizedTest
    @EnumSource(TableReaders.class)
    void aColumnChangesWhatIsReadOrIsNamed(TableReaders reader) {
        assertThat(reader.read(reader.sample).warnings()).noneMatch(text -> text.contains("not read"));
        // A type of equipment has several rows, and takes most of its figures from the first.
        boolean grouped = reader == TableReaders.AMPLIFIERS || reader == TableReaders.TRANSCEIVERS;
        assertThat(COLUMNS)
                .filteredOn(column -> isSilent(reader, column, 1) || (grouped && isSilent(reader, column, 2)))
                .isEmpty();
    }

    @Test
    void everyKindOfColumnIsTried() {
        List<String> headings = COLUMNS.stream().map(column -> column.get(0)).toList();
        assertThat(headings.stream()
                        .flatMap(text ->
                                Stream.of(Heading.ofPairs(text), Heading.ofNodes(text), TermCells.heading(text)))
                        .map(Heading::field))
                .contains(Field.values());
        assertThat(ChannelHeadings.Holds.values()).allMatch(new ChannelHeadings(new Row(1, headings))::has);
    }

    @ParameterizedTest
    @EnumSource(TableReaders.class)
    void everyUnreadColumnAndSheetIsNamedHoweverManyThereAre(TableReaders reader) throws IOException {
        List<String> names =
                "pqrtuvwz".chars().mapToObj(c -> "Extra" + (char) c).toList();
        String table = reader.sample;
        for (String name : names) {
            table = with(table, name, "text", 1);
        }
        byte[] workbook = Imports.workbook(
                false,
                Stream.concat(
                                Stream.of("Data\n" + table.replace(',', '|')),
                                names.stream().map(name -> "Tab " + name + "\nA remark"))
                        .toArray(String[]::new));
        assertThat(String.join("\n", reader.read(workbook).warnings()))
                .contains(names.stream().map(name -> "\"" + name + "\"").toList())
                .contains(names.stream().map(name -> "Tab " + name).toList());
    }

    @Test
    void soIsAListBesideTheOneThatIsRead() {
        assertThat(TableReaders.DEMANDS
                        .read(TableReaders.LINKS.sample + "\n\n" + TableReaders.DEMANDS.sample)
                        .warnings())
                .contains("Some lists were not read: Line 1.");
        assertThat(TableReaders.CHANNELS
                        .read(TableReaders.CHANNELS.sample + "\n\n" + TableReaders.LINKS.sample)
                        .warnings())
                .contains("Some lists were not read: Line 5 and below.");
    }

    @Test
    void aColumnOfPositionsIsNotTakenForNames() {
        assertThatThrownBy(() -> TableReaders.NODES.read("latitude,longitude\n50,8"))
                .hasMessageContaining("no column of names");
    }
}
