package org.spanwise.study.internal.tuning;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.model.Numbers;
import org.spanwise.model.Strategy;
import org.spanwise.study.internal.Words;

/** The phrases of a {@link Gain}, which the overview and the study of network power share. */
public final class GainWords {
    private GainWords() {}

    /** Such as "carries 81.1 Tb/s". */
    public static String does(Merit merit) {
        if (merit.designed()) {
            return "places " + Words.rate(1000 * merit.carried().tbps()) + " at a cost of "
                    + merit.basis().format(merit.cost());
        }
        return merit.unservedShare() > 0
                ? "cannot serve " + Words.percent(merit.unservedShare()) + " of the traffic"
                : "carries " + Words.tbps(merit.carried().tbps());
    }

    /** Such as "carries 96.0 Tb/s, 18.4% more than Shaped". */
    public static String lead(Gain.Trial trial, Strategy rival) {
        Merit own = trial.network();
        Merit other = trial.other();
        if (own.unservedShare() != other.unservedShare()) {
            return does(own) + ", while " + rival.label() + " "
                    + (own.designed()
                            ? "places " + Words.rate(1000 * other.carried().tbps())
                            : does(other));
        }
        String against = own.designed()
                ? Words.against(own.cost(), other.cost())
                : Words.against(own.carried().tbps(), other.carried().tbps());
        return (own.designed() || own.unservedShare() == 0 ? does(own) + ", " + against : "carries " + against)
                + " " + rival.label()
                + (own.designed() || own.unservedShare() == 0 ? "" : " among the pairs within reach");
    }

    /** For a gain that survives. */
    public static String survivor(Gain gain) {
        Gain.Trial lower = gain.under(Stress.LOWER_GSNR);
        return Double.isFinite(lower.percent())
                ? "It still gains " + Numbers.fixed(lower.percent(), 1) + "% "
                        + lower.stress().phrase() + "."
                : "It still serves more traffic " + lower.stress().phrase() + ".";
    }

    /** For a gain that does not. */
    public static String failure(Gain gain) {
        return "No clear gain is left "
                + gain.trials().stream()
                        .filter(trial -> !trial.holds())
                        .findFirst()
                        .orElseThrow()
                        .stress()
                        .phrase()
                + ".";
    }

    /** Both stresses with their figures. */
    public static String stresses(Gain gain) {
        return "Network power "
                + Stream.of(Stress.LOWER_GSNR, Stress.OTHER_TRAFFIC)
                        .map(stress -> lead(gain.under(stress), gain.rival()) + ", " + stress.phrase())
                        .collect(Collectors.joining("; it "))
                + ".";
    }
}
