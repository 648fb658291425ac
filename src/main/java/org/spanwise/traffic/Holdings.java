package org.spanwise.traffic;

/** A {@link Spectrum} whose requests can leave: it remembers which channels each part has lit. */
final class Holdings {
    private final PathTable table;
    private final Spectrum spectrum;
    /** By part and word. */
    private final long[] owned;

    /** Hears of a channel. */
    interface ChannelVisitor {
        void visit(int part, int slot);
    }

    Holdings(Spectrum empty) {
        table = empty.table;
        spectrum = empty;
        owned = new long[table.parts() * table.words];
    }

    /** As {@link Spectrum#place}. */
    int place(int pair, long mbps) {
        int path = spectrum.place(pair, mbps);
        for (int n = 0; n < spectrum.litCount(); n++) {
            owned[spectrum.litPart(n) * table.words + spectrum.litSlot(n) / Long.SIZE] |= 1L << spectrum.litSlot(n);
        }
        return path;
    }

    /** The rate becomes spare capacity. While that covers a part's last channel in the fill order, the channel is freed. */
    void release(int path, long mbps) {
        spectrum.addSpare(path, mbps);
        for (int part = path; part != PathTable.NO_PART; part = table.nextPart[part]) {
            freeLastChannels(part);
        }
    }

    private void freeLastChannels(int part) {
        for (int word = table.words - 1; word >= 0; word--) {
            int at = part * table.words + word;
            while (owned[at] != 0) {
                int slot = (word + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(owned[at]);
                if (!spectrum.freeIfSpare(part, slot)) {
                    return;
                }
                owned[at] ^= 1L << slot;
            }
        }
    }

    void forEachLit(ChannelVisitor visitor) {
        for (int at = 0; at < owned.length; at++) {
            for (long bits = owned[at]; bits != 0; bits &= bits - 1) {
                visitor.visit(at / table.words, at % table.words * Long.SIZE + Long.numberOfTrailingZeros(bits));
            }
        }
    }
}
