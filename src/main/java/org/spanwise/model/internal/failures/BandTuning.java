package org.spanwise.model.internal.failures;

import java.util.regex.Pattern;
import org.spanwise.model.Transceiver;

/** Whether a transceiver can be retuned from one band to another. */
public final class BandTuning {
    /** In a transceiver's note, this marks its range as that of a family, with one variant for each band. */
    public static final String ASSUMED = "Tuning outside the C band is assumed.";

    private static final Pattern MARK =
            Pattern.compile("(?i)(tun(e|ing)|range|band)[^.;,]*assum|assum[^.;,]*(tun(e|ing)|range|band)");

    private BandTuning() {}

    /** Only within its range, and only where its note does not mark that as assumed. */
    public static boolean crossesBands(Transceiver transceiver) {
        return !MARK.matcher(transceiver.note()).find();
    }
}
