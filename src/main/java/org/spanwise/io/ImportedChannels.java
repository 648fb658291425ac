package org.spanwise.io;

import java.util.List;
import org.spanwise.model.LitChannel;

/** Lit channels read from a table, with a sentence for each thing that was guessed or left out. */
public record ImportedChannels(List<LitChannel> channels, List<String> warnings) {}
