package org.spanwise.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.network.AmplifierRow;

/**
 * What optimizing would gain on the links in service that have settings as built. Each figure is that of the network with
 * exactly the listed changes made, so a profile counts as its power and tilt, and a link that would gain nothing stays.
 *
 * @param links how many such links there are
 * @param powerAlone with new powers and tilts on the amplifiers that are there
 * @param withTypes also with other types where they gain more; null if they do so nowhere
 */
public record Retuning(
        Strategy strategy,
        int links,
        Stage asBuilt,
        Stage powerAlone,
        @Nullable Stage withTypes) {
    /**
     * The network in one state. GSNR and capacity are those of a lightpath over one link.
     *
     * @param capacityTbps Shannon's, as the mean over the links
     * @param flagged how many amplifiers are asked for what their type cannot do
     * @param changes from the network as built
     * @param blocking of the whole network; null where it was not simulated
     */
    public record Stage(
            Scenario scenario,
            double meanGsnrDb,
            double worstGsnrDb,
            double capacityTbps,
            long flagged,
            List<Change> changes,
            @Nullable BlockingResult blocking) {
        Stage withBlocking(BlockingResult value) {
            return new Stage(scenario, meanGsnrDb, worstGsnrDb, capacityTbps, flagged, changes, value);
        }

        public long changedLinks() {
            return changes.stream().map(change -> change.link.id()).distinct().count();
        }
    }

    /** One amplifier, as it is and as it is to be. */
    public record Change(Link link, AmplifierRow from, AmplifierRow to) {
        public boolean swapsType() {
            return !from.fit().choice().equals(to.fit().choice());
        }
    }

    /** Whether any change is worth making. */
    public boolean gains() {
        return withTypes != null || !powerAlone.changes.isEmpty();
    }
}
