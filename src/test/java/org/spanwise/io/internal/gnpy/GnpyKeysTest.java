package org.spanwise.io.internal.gnpy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.spanwise.io.internal.keys.FormatKeys;
import org.spanwise.io.text.Json;

/** The list of keys is that of GNPy 2.14's YANG models and of its readers of the plain form. */
class GnpyKeysTest {
    private static final Map<String, GnpyKeys> PARTS = Map.of(
            "network",
            GnpyKeys.NETWORK,
            "equipment",
            GnpyKeys.EQUIPMENT,
            "services",
            GnpyKeys.SERVICES,
            "config",
            GnpyKeys.CONFIG);

    /** A step of the path such as "elements=Fiber" is an element of that type. */
    private static List<String> unknown(String part, String path, String keys) {
        ObjectNode file = GnpyFiles.json("");
        ObjectNode at = file;
        for (String step : path.isEmpty() ? new String[0] : path.split("/", -1)) {
            String[] named = step.split("=", -1);
            at = at.putObject(named[0]);
            if (named.length > 1) {
                at.put("type", named[1]);
            }
        }
        for (String key : keys.split(" ", -1)) {
            if (!at.has(key)) {
                at.put(key, 1);
            }
        }
        List<String> unknown = new ArrayList<>();
        PARTS.get(part).nameUnread(Json.parse(file.toString()), (kind, key) -> {
            if (kind.equals(FormatKeys.UNKNOWN)) {
                unknown.add(key);
            }
        });
        return unknown;
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/org/spanwise/reference/gnpy-keys.csv")
    void everyKeyIsReadOrNamed(String part, String path, String keys) {
        assertThat(unknown(part, path.substring(1), keys)).isEmpty();
    }

    @Test
    void anImportNamesWhatItLeavesOutUnlessThatSaysNothing(@TempDir Path folder) throws IOException {
        GnpyFiles files = GnpyLines.pair(GnpyLines.AMP, GnpyFiles.fiber(60, "splice_loss: 0"), GnpyLines.AMP)
                .set("Edfa", "pdl: 0.4, pmd: 0")
                .set("SI", "hue: 'red'")
                .element("roadm A > roadm B 0", "params: {nf0: 9}")
                .element("roadm A", "params: {per_degree_pch_out_db: {nowhere: -12}}");
        assertThat(String.join("\n", files.open(folder).warnings()))
                .contains("splice_loss of Fiber", "hue of SI", "pdl of Edfa", "nf0 of an amplifier", "nowhere")
                .doesNotContain("pmd of Edfa");
    }
}
