package org.spanwise.design.internal.restoration;

import java.util.BitSet;
import java.util.stream.Stream;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.state.PlacedCarrier;

/** The cells of each link that some cut's detours take. A detour of another cut can have them without reserving more. */
final class ReservedCells {
    private final int cellCount;

    /** By link and cell, how many detours; null for a link that has had none. */
    private final int[][] users;

    private final BitSet[] reserved;
    private long count;

    ReservedCells(ReachModel model) {
        cellCount = model.grid().end();
        users = new int[model.graph().linkCount()][];
        reserved = Stream.generate(BitSet::new).limit(users.length).toArray(BitSet[]::new);
    }

    /** The sign is 1 or −1. A cell that a working carrier has, which is the detour's own, is not counted. */
    void change(int link, PlacedCarrier.Slot slot, BitSet working, int sign) {
        if (users[link] == null) {
            users[link] = new int[cellCount];
        }
        for (int cell = slot.firstCell(); cell < slot.endCell(); cell++) {
            count += users[link][cell] == (sign > 0 ? 0 : 1) && !working.get(cell) ? sign : 0;
            users[link][cell] += sign;
            reserved[link].set(cell, users[link][cell] > 0);
        }
    }

    /** The set must not be changed. */
    BitSet on(int link) {
        return reserved[link];
    }

    /** Over all links. */
    long count() {
        return count;
    }
}
