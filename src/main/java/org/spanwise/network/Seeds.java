package org.spanwise.network;

import java.util.SplittableRandom;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;

/** Independent random streams from the project's one seed. */
public final class Seeds {
    /** What a stream is for. */
    public enum Use {
        LINK_LOSSES,
        REQUESTS
    }

    private Seeds() {}

    /** The stream of one link or one run. Each part is mixed in turn, so that neighboring seeds share no streams. */
    public static SplittableRandom stream(Settings settings, Use use, int number) {
        long mixed = new SplittableRandom((long) settings.get(Setting.SEED)).nextLong();
        mixed = new SplittableRandom(mixed + use.ordinal()).nextLong();
        return new SplittableRandom(new SplittableRandom(mixed + number).nextLong());
    }
}
