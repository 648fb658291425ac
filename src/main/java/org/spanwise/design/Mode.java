package org.spanwise.design;

import java.util.ArrayList;
import java.util.List;
import org.spanwise.model.Catalog;
import org.spanwise.model.Transceiver;
import org.spanwise.model.TransceiverMode;
import org.spanwise.model.Units;

/**
 * A transceiver in one of its modes, as the search uses it.
 *
 * @param cells the slot's width
 * @param lowest the first cell at which a slot that it tunes to can start
 * @param highest the last
 * @param txRatio the transmitter's noise as a share of the signal
 * @param requiredRatio the most that all noise may be, likewise
 */
record Mode(
        int index,
        Transceiver transceiver,
        TransceiverMode mode,
        int cells,
        int lowest,
        int highest,
        double txRatio,
        double requiredRatio) {
    static List<Mode> all(Catalog catalog, Raster raster) {
        List<Mode> modes = new ArrayList<>();
        for (Transceiver transceiver : catalog.transceivers()) {
            for (TransceiverMode mode : transceiver.modes()) {
                int cells = (int) Math.round(mode.slotGhz() / Raster.CELL_GHZ);
                modes.add(new Mode(
                        modes.size(),
                        transceiver,
                        mode,
                        cells,
                        raster.above(transceiver.range().lowestThz()) - cells / 2,
                        raster.below(transceiver.range().highestThz()) - cells / 2,
                        Units.fromDb(-mode.txOsnrDb()),
                        Units.fromDb(-mode.requiredOsnrDb())));
            }
        }
        return List.copyOf(modes);
    }

    double gbps() {
        return mode.gbps();
    }

    /** Of a segment's two transceivers. */
    double cost() {
        return 2 * transceiver.price().cost();
    }
}
