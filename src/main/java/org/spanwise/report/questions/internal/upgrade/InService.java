package org.spanwise.report.questions.internal.upgrade;

import org.spanwise.network.Route;

/**
 * An existing channel, or one segment of a designed carrier, in a live band.
 *
 * @param mode what its margin is for
 */
record InService(String name, Source source, Route route, double centerThz, String mode, Exposure exposure) {
    /** Where its mode comes from. */
    enum Source {
        DESIGNED,
        LISTED,
        ASSUMED
    }

    InService atMost(double marginDb) {
        return new InService(name, source, route, centerThz, mode, exposure.atMost(marginDb));
    }

    boolean designed() {
        return source == Source.DESIGNED;
    }

    boolean assumed() {
        return source == Source.ASSUMED;
    }

    /** Whether it has no margin even with the live bands alone, so that the new band is not what fails it. */
    boolean failsBefore() {
        return exposure.beforeDb() < 0;
    }

    boolean fallsUntouched() {
        return !failsBefore() && exposure.untouchedDb() < 0;
    }

    boolean fallsRetuned() {
        return !failsBefore() && exposure.retunedDb() < 0;
    }

    double leastDb() {
        return Math.min(exposure.untouchedDb(), exposure.retunedDb());
    }
}
