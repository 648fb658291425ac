package org.spanwise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spanwise.Networks;
import org.spanwise.model.Link;
import org.spanwise.model.Project;
import org.spanwise.model.Pumps;
import org.spanwise.model.Scenario;
import org.spanwise.model.Span;

class GnpyPumpsTest {
    @TempDir
    private Path folder;

    private Imported line(String pumps) throws IOException {
        return NetworkReader.read(
                Files.writeString(folder.resolve("line.json"), """
                {"elements": [{"uid": "A", "type": "Roadm"}, {"uid": "B", "type": "Roadm"},
                  {"uid": "long", "type": "RamanFiber", "params": {"length": 130, "loss_coef": 0.2}, "operational": {"raman_pumps": [PUMPS]}}],
                 "connections": [{"from_node": "A", "to_node": "long"}, {"from_node": "long", "to_node": "B"}]}
                """.replace("PUMPS", pumps)), ImportOptions.DEFAULTS);
    }

    private static String pump(double watts, double thz, String direction) {
        return "{\"power\": " + watts + ", \"frequency\": " + thz + "e12, \"propagation_direction\": \"" + direction
                + "\"}";
    }

    @Test
    void backwardPumpsArriveAndAForwardOneIsNamed() throws IOException {
        Imported imported = line(pump(0.25, 204, "counterprop") + "," + pump(0.1, 206, "coprop"));
        Scenario scenario = imported.project().active();
        assertThat(scenario.topology().links().get(0).spans())
                .singleElement()
                .extracting(span -> span.equipment().pumpsText())
                .isEqualTo("204:250");
        assertThat(scenario.settings().channels().label()).isEqualTo("L+C");
        assertThat(String.join("\n", imported.warnings()))
                .contains("Forward Raman pumps are not modeled, and were left out: long", "Band S was switched off");
    }

    @Test
    void aPumpPastTheLimitsIsRefusedWhereItStands() {
        assertThatThrownBy(() -> line(pump(1.5, 204, "counterprop")))
                .hasMessageContainingAll("raman_pumps", "Pump power");
    }

    @Test
    void eachDirectionsPumpsSurviveAnExport() {
        Scenario plain = Networks.scenario("AB 200");
        Link link = plain.topology()
                .link(0)
                .withSpans(List.of(Span.of(120), Span.of(80)))
                .withSpanEquipment(
                        0, 80, own -> own.withPumps(Pumps.parse("208:135,212.6:450"), Pumps.parse("214:300")))
                .withSpanEquipment(1, 80, own -> own.withPumps(null, Pumps.parse("210:200")));
        Scenario scenario = plain.withTopology(plain.topology().withLink(link));
        Path file = folder.resolve("pumped.gnpy.json");
        assertThat(NetworkWriter.write(new Project("Pumped", "", List.of(scenario), 0), file))
                .noneMatch(note -> note.contains("pumps"));
        assertThat(NetworkReader.read(file, ImportOptions.DEFAULTS)
                        .project()
                        .active()
                        .topology()
                        .links()
                        .get(0)
                        .spans())
                .extracting(span -> span.equipment().pumpsText())
                .containsExactly("208:135, 212.6:450 / 214:300", "/ 210:200");

        Project auto = new Project(
                "Auto", "", List.of(plain.withSettings(plain.settings().withPumps(Pumps.AUTO))), 0);
        assertThat(NetworkWriter.write(auto, file)).anyMatch(note -> note.contains("automatic pumps"));
    }
}
