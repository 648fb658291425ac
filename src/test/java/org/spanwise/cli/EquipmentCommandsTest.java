package org.spanwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class EquipmentCommandsTest {
    @Test
    void optimizeListsEachAmplifierAndTheChangesFromTheNetworkAsBuilt() throws IOException {
        JsonNode json = Run.json(
                "optimize spain --bands C --amplifier auto --set fixedPowerDbm=-4 --as-built-from fixed --strategy flp,as-built");

        JsonNode amplifier = json.at("/results/0/links/0/amplifiers/1");
        assertThat(amplifier.get("type").asText()).endsWith(" gain");
        assertThat(amplifier.get("noiseFigureDb").asDouble()).isBetween(4.5, 12.0);
        JsonNode gain = json.get("gainOverAsBuilt");
        assertThat(gain.at("/powerAlone/meanGsnrDb").asDouble())
                .isGreaterThan(gain.at("/asBuilt/meanGsnrDb").asDouble());
        assertThat(gain.at("/powerAlone/changes/0/after/outputDbm").asDouble())
                .isGreaterThan(gain.at("/powerAlone/changes/0/before/outputDbm").asDouble());
    }

    @Test
    void levelsRunFromTheFirstNodeThatIsNamed() throws IOException {
        JsonNode sites = Run.json("levels japan --bands C --strategy flp --link Naha Nagasaki")
                .at("/results/0/sites");

        assertThat(sites.get(0).get("site").asText()).isEqualTo("Naha");
        assertThat(sites.get(sites.size() - 1).get("site").asText()).isEqualTo("Nagasaki");
        assertThat(Run.of("levels japan --link Naha Tokyo").err()).contains("No link joins Naha and Tokyo");
    }
}
