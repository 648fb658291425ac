package org.spanwise.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.spanwise.model.Choice;
import org.spanwise.model.Project;

/** The networks that come with Spanwise, under the published assumptions. */
public enum Preset implements Choice {
    SPAIN("Spain", "Telefónica's reference backbone: 30 nodes and 56 short links."),
    JAPAN("Japan", "The Japan Photonic Network Model: 48 nodes and 82 links."),
    US("United States", "The CORONET continental network: 60 nodes and 79 long links.");

    private final String label;
    private final String help;

    Preset(String label, String help) {
        this.label = label;
        this.help = help;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String help() {
        return help;
    }

    public Project load() {
        String resource = "/org/spanwise/topologies/" + key() + ProjectFile.EXTENSION;
        try (InputStream in = Objects.requireNonNull(Preset.class.getResourceAsStream(resource), resource)) {
            return ProjectFile.parse(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
