package org.spanwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignCommandTest {
    private static final String SPAIN = "design spain --bands C --strategy flp --assumptions field";

    @Test
    void theJsonAddsUpYearByYear() throws IOException {
        JsonNode result = Run.json(SPAIN + " --total-tbps 3 --protected-percent 20 --years 3 --growth-percent 50")
                .get("results")
                .get(0);
        assertThat(result.get("years").findValues("offeredGbps"))
                .extracting(JsonNode::asDouble)
                .containsExactly(3000.0, 4500.0, 6750.0);
        assertThat(result.get("materials").findValues("cost").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isCloseTo(result.get("cost").asDouble(), within(1e-6));
        assertThat(result.get("years").get(2).get("cost")).isEqualTo(result.get("cost"));
        assertThat(result.get("services").findValuesAsText("status")).containsOnly("placed");
        assertThat(result.get("services").get(0).get("carriers").findValuesAsText("role"))
                .contains("working", "protection");
    }

    @Test
    void theWorkbookReadsBackAsExistingChannels(@TempDir Path folder) throws IOException {
        String workbook = folder.resolve("design.xlsx").toString();
        Run first = Run.of(SPAIN + " --total-tbps 2 --out", workbook);
        assertThat(first.out()).contains("Amplifier, C band", "placeholders");
        JsonNode before = Run.json(SPAIN + " --total-tbps 2").get("results").get(0);
        JsonNode after = Run.json(SPAIN + " --total-tbps 2 --existing", workbook)
                .get("results")
                .get(0);
        assertThat(after.get("placedGbps").asDouble()).isEqualTo(2000);
        assertThat(after.get("cost").asDouble() - after.get("transceiverCost").asDouble())
                .isLessThan((before.get("cost").asDouble()
                                - before.get("transceiverCost").asDouble())
                        / 4);
    }

    @Test
    void placeLeavesProtectionUnreadAndSaysSo(@TempDir Path folder) throws IOException {
        String demands = Files.writeString(folder.resolve("d.csv"), "from,to,gbps,protection\nTokyo,Osaka,400,gold\n")
                .toString();
        assertThat(Run.of("place japan --bands C --demands", demands))
                .matches(run -> run.exit() == 0 && run.err().contains("not read: \"protection\""));
        assertThat(Run.of("design japan --demands", demands))
                .matches(run -> run.exit() != 0 && run.err().contains("Line 2: Protection must be"));
    }

    @Test
    void sweepsAndScenariosCompareTheCost() throws IOException {
        String shared = " spain --strategy flp --runs 4 --total-tbps 30 --amplifiers-exist";
        JsonNode points = Run.json("sweep" + shared + " --bands C --setting aging-margin-db --from 0 --to 8 --points 2")
                .get("points");
        List<Double> costs = points.findValues("design").stream()
                .map(design -> design.get("cost").asDouble())
                .toList();
        assertThat(costs.get(0)).isLessThan(costs.get(1));
        assertThat(Run.of("compare" + shared.replace("30", "1") + " --band-sets")
                        .out())
                .contains("Design cost: The cheapest design that places all its demands is C under FLP");
    }

    @Test
    void costsCompareOnlyInOneCurrency(@TempDir Path folder) throws IOException {
        String scenario = """
                {"name": "%s", "coordinates": "drawing",
                 "nodes": [{"id": 1, "name": "A", "xKm": 0, "yKm": 0, "core": true}, {"id": 2, "name": "B", "xKm": 70, "yKm": 0, "core": true}],
                 "links": [{"id": 1, "from": "A", "to": "B", "lengthKm": 70}], "demands": [{"from": "A", "to": "B", "gbps": 400}],
                 "design": {"modes": ["400ZR"], "bill": {"currency": "%s", "prices": [{"part": "400ZR", "price": %d}]}}}""";
        String project = "{\"formatVersion\": 3, \"name\": \"Offers\", \"scenarios\": ["
                + scenario.formatted("One", "GBP", 3000) + ", %s]}";
        Path file = folder.resolve("offers.spanwise");
        String compare = "compare --strategy flp --bands C --runs 4";
        Files.writeString(file, project.formatted(scenario.formatted("Two", "GBP", 2000)));
        assertThat(Run.of(compare, file.toString()).out().replaceAll("\\s+", " "))
                .contains("Two under FLP, at £4,000; the dearest is One under FLP, at £6,000.");
        Files.writeString(file, project.formatted(scenario.formatted("Two", "EUR", 2000)));
        assertThat(Run.of(compare, file.toString()).out())
                .contains("The costs do not compare, as they are in GBP and in EUR.")
                .containsPattern("6,?000\\.0\\s+GBP")
                .containsPattern("4,?000\\.0\\s+EUR")
                .doesNotContain("cheapest design", "placeholder prices");
    }

    @Test
    void theReportGivesEveryDemandsName(@TempDir Path folder) throws IOException {
        Path network = Files.writeString(folder.resolve("n.csv"), "from,to,km\nElm,Fir,70\n");
        Path demands = Files.writeString(
                folder.resolve("d.csv"),
                "name,from,to,gbps\nMint,Elm,Fir,100\nSage,Elm,Fir,100\nDill,Elm,Fir,100\nRue,Elm,Fir,100\n");
        Path report = folder.resolve("report");
        Run run = Run.of(
                "report " + network + " --bands C --strategy flp --runs 2 --demands " + demands + " --out",
                report.toString());
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Files.readString(report.resolve("report.html"))).contains("Mint; Sage; Dill; Rue");
    }

    @Test
    void placeObeysABanOnRegenerators(@TempDir Path folder) throws IOException {
        String demands = Files.writeString(folder.resolve("d.csv"), "from,to,gbps\nElm,Oak,100\n")
                .toString();
        for (String allowed : List.of("yes", "no")) {
            Path network = Files.writeString(
                    folder.resolve(allowed + ".csv"),
                    "name,x,y,regenerators\nElm,0,0,yes\nFir,1,0," + allowed
                            + "\nOak,2,0,yes\n\nfrom,to,km\nElm,Fir,3200\nFir,Oak,3200\n");
            assertThat(Run.of(
                                    "place " + network
                                            + " --bands C --strategy flp --regenerate --set aging-margin-db=8 --demands",
                                    demands)
                            .out())
                    .contains(allowed.equals("yes") ? "1 demand is regenerated" : "Regenerators are forbidden at Fir");
        }
    }

    @Test
    void aComparisonCountsEqualizersAsTheBillDoes(@TempDir Path folder) throws IOException {
        Path line = Files.writeString(folder.resolve("n.csv"), "from,to,km\nElm,Fir,400\n");
        String compare = "compare --band-sets --strategy flp --runs 2 --set channelSpacingGhz=500";

        assertThat(Run.of(compare, line.toString()).out()).doesNotContain("Equalizers");
        // Five spans have two equalizers in each band and direction.
        assertThat(Run.of(compare + " --equalizers 2", line.toString()).out())
                .containsPattern("Amplifiers +Equalizers")
                .containsPattern("(?m)^L\\+C .* \\d+ +8 ");
    }
}
