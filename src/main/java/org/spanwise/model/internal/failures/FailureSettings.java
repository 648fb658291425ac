package org.spanwise.model.internal.failures;

import java.util.EnumSet;
import java.util.List;
import org.spanwise.model.Setting;

/** The settings that say how often things fail. */
public final class FailureSettings {
    /** For fiber, nodes, amplifiers and transceivers in turn: how often, and for how long. */
    public static final List<Setting> ALL =
            List.copyOf(EnumSet.range(Setting.CUTS_PER_1000_KM, Setting.TRANSCEIVER_REPAIR_HOURS));

    private FailureSettings() {}
}
