package org.spanwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanwise.Networks;
import org.spanwise.io.DemandReader;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.internal.source.SourceFile;
import org.spanwise.model.Numbers;

class FailureCommandsTest {
    private static final String RING = "from,to,km\nA,B,80\nB,C,900\nC,D,900\nD,A,100\nD,E,60\n";

    @TempDir
    private Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private String[] arguments(String links, String demands, String... more) throws IOException {
        return Stream.concat(
                        Stream.of(
                                file("links.csv", links),
                                "--demands",
                                file("demands.csv", demands),
                                "--bands",
                                "C",
                                "--strategy",
                                "flp",
                                "--assumptions",
                                "field"),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    private JsonNode design(String links, String demands, String... more) throws IOException {
        return Run.json("design", arguments(links, demands, more))
                .get("results")
                .get(0);
    }

    @Test
    void theJsonHoldsEachCutsCarriersAndWhatItLoses() throws IOException {
        JsonNode result = design(RING, "from,to,gbps\nB,E,200\n", "--protection", "1+R");
        JsonNode service = result.get("services").get(0);

        assertThat(service.get("protection").asText()).isEqualTo("1+R");
        assertThat(service.get("downMinutesPerYear").asDouble())
                .isCloseTo((1 - service.get("availability").asDouble()) * 525_600, within(1e-6));
        assertThat(service.get("restorations"))
                .extracting(
                        each -> each.at("/cut/links/0/from").asText()
                                + each.at("/cut/links/0/to").asText(),
                        each -> each.get("carriers").size())
                .containsExactly(tuple("AB", 1), tuple("DA", 1), tuple("DE", 0));
        assertThat(service.at("/restorations/0/carriers/0/segments/0/nodes/1").asText())
                .isEqualTo("C");
        assertThat(result.get("cuts"))
                .extracting(each -> each.get("lostGbps").asDouble())
                .containsExactly(200.0, 0.0, 0.0, 0.0, 0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"99.99", "99.99%", "0.9999", "\"99,99\"", "four nines", ">= 99.99 %", "9.999E-01", "９９．９９"})
    void anAvailabilityIsReadAsPeopleWriteIt(String cell) throws IOException {
        assertThat(DemandReader.parse("from,to,gbps,availability\nA,B,100," + cell + "\n", Networks.topology("AB 80"))
                        .demands())
                .singleElement()
                .matches(demand -> demand.terms().availabilityPercent() == 99.99
                        && demand.terms().leavesSchemeOpen());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "|100|must be under 100%", "|100.5%|must be under 100%", "|1|must be under 100%",
                        "|-99|from 50 to under 100",
                "1+2||must be none, 1+R, 1+1 or 1+1+R", "shared mesh||is shared mesh protection",
                        "1:N||is shared mesh protection", "SMP||is shared mesh protection"
            })
    void badTermsNameTheirRow(String scheme, String availability, String message) throws IOException {
        Run run = Run.of(
                "design",
                arguments(
                        RING,
                        "from,to,gbps,protection,availability\nA,B,100,1+1+R,99.9\nA,C,100,"
                                + Objects.toString(scheme, "") + "," + Objects.toString(availability, "") + "\n"));

        assertThat(run.exit()).isNotZero();
        assertThat(run.err()).contains("Line 3", message);
    }

    @Test
    void aLinksOwnFiguresAreReadAndANegativeRepairTimeNamesItsRow() throws IOException {
        String links = "from,to,km,Cuts per year,MTTR (h)\nA,B,80,0.5,8\nB,C,80,,%s\n";
        String demands = "from,to,gbps\nA,B,100\n";

        assertThat(design(links.formatted(""), demands)
                        .at("/services/0/availability")
                        .asDouble())
                .isCloseTo(1 / (1 + 4 / 8760.0), within(1e-12));
        assertThat(Run.of("design", arguments(links.formatted("-4"), demands)).err())
                .contains("Line 3", "Repair time must be");
    }

    @Test
    void aDuctIsAsLongAsTheShortestSpanThatNamesIt() throws IOException {
        String spans =
                "from,to,km,duct,from type,to type\nA,H1,20,River,ROADM,ILA\nH1,B,80,,ILA,ROADM\nB,H2,30,River,ROADM,ILA\nH2,C,70,,ILA,ROADM\n";
        DoubleUnaryOperator up = km -> 1 / (1 + km * 0.002 * 24 / 8760);

        assertThat(design(spans, "from,to,gbps\nA,C,100\n")
                        .at("/services/0/availability")
                        .asDouble())
                .isCloseTo(up.applyAsDouble(20) * Math.pow(up.applyAsDouble(80), 2), within(1e-12));
    }

    @Test
    void aKeptWorkbookKeepsItsDetours() throws IOException {
        String workbook = folder.resolve("design.xlsx").toString();
        String[] restored = arguments(RING, "from,to,gbps,protection\nA,B,400,1+R\nA,D,300,1+R\n");
        JsonNode first = Run.json("design", restored).get("results").get(0);
        Run.of("design --out " + workbook, restored);

        JsonNode next = Run.json("design --set margin-goal-db=6 --keep " + workbook, restored)
                .get("results")
                .get(0);

        assertThat(first.get("regeneratorPools")).isNotEmpty();
        assertThat(next.findValues("restorations")).isEqualTo(first.findValues("restorations"));
    }

    @Test
    void aKeptWorkbooksTotalComparesOnlyOnTheSameBill() throws IOException {
        String workbook = folder.resolve("whole.xlsx").toString();
        String bill = " --bill whole --discount-percent 10 --years 2";
        String demands = "from,to,gbps,year\nA,B,100,1\nD,E,100,2\n";
        double before = Run.json("design --out " + workbook + bill, arguments(RING, demands))
                .at("/results/0/cost")
                .asDouble();
        String[] more = arguments(RING, demands + "A,D,100,1\n", "--keep", workbook);
        double after = Run.json("design" + bill, more).at("/results/0/cost").asDouble();

        Run same = Run.of("changes" + bill, more);
        Run other = Run.of("changes", more);

        assertThat(same.out().replaceAll("\\s+", " ")).contains("for " + Numbers.fixed(after - before, 1) + " more.");
        assertThat(other.out().replaceAll("\\s+", " ")).contains("more in transceivers.");
        assertThat(other.err()).contains("priced on other terms");
    }

    @Test
    void aLinkThatOnlyDetoursUseIsAmongThoseToLight() throws IOException {
        Path workbook = folder.resolve("lit.xlsx");
        Run.of(
                "design --out " + workbook,
                arguments("from,to,km\nA,B,80\nB,C,80\nC,A,80\n", "from,to,gbps,protection\nA,B,100,1+R\n"));

        assertThat(new SourceFile(Files.readAllBytes(workbook), ImportOptions.DEFAULTS).sheets())
                .filteredOn(sheet -> sheet.name().startsWith("Bands by link"))
                .singleElement()
                .satisfies(sheet -> assertThat(sheet.rows().stream().skip(1).map(row -> row.cell(2)))
                        .containsExactly("to light", "to light", "to light"));
    }

    @Test
    void theFailuresCommandSaysWhoMissesAndWhy() throws IOException {
        Run run = Run.of("failures", arguments(RING, "from,to,gbps,availability\nA,B,100,99.99\nA,E,100,99.99\n"));

        assertThat(run.out().replaceAll("\\s+", " "))
                .contains(
                        "1 of 2 services misses the availability asked for.",
                        "no route avoids a cut of D – E",
                        "never fail until you give them figures",
                        "A – B and B – C");
    }

    @Test
    void aNewLinkThatMeetsAContractComesBeforeOneThatSavesMoreMinutes() throws IOException {
        Run run = Run.of(
                "protection",
                arguments(RING, "from,to,gbps,availability\nA,E,100,99.99\nB,D,4000,\n", "--within-km", "600"));

        assertThat(run.out().replaceAll("\\s+", " "))
                .containsPattern("A new link . – E.* gives 1 more service what is asked for");
    }

    @Test
    void theBestNewLinkClosesTheSpur() throws IOException {
        Run run = Run.of("protection", arguments(RING, "from,to,gbps,protection\nA,E,100,1+R\n", "--within-km", "70"));

        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("A new link D – E (new) of about", "1+1 places no service.");
    }
}
