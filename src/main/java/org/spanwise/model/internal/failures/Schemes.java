package org.spanwise.model.internal.failures;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Demand;
import org.spanwise.model.DemandTerms;
import org.spanwise.model.Protection;
import org.spanwise.model.Scenario;

/** Edits of the protection of all demands at once. */
public final class Schemes {
    private Schemes() {}

    /** Under none, a demand's availability goes too, since it would choose another scheme. */
    public static Scenario forAll(Scenario scenario, Protection scheme) {
        return edited(
                scenario,
                terms -> terms.withProtection(scheme)
                        .withAvailabilityPercent(scheme == Protection.NONE ? null : terms.availabilityPercent()));
    }

    /** Null asks for none. */
    public static Scenario asking(Scenario scenario, @Nullable Double percent) {
        return edited(scenario, terms -> terms.withAvailabilityPercent(percent));
    }

    private static Scenario edited(Scenario scenario, UnaryOperator<DemandTerms> change) {
        return scenario.withDemands(scenario.demands().stream()
                .map(demand -> new Demand(demand.from(), demand.to(), demand.gbps(), change.apply(demand.terms())))
                .toList());
    }

    /** Whether any demand asks for restoration or for an availability. */
    public static boolean concernFailures(Scenario scenario) {
        return scenario.demands().stream()
                .map(Demand::terms)
                .anyMatch(terms -> terms.protection().restores() || terms.availabilityPercent() != null);
    }
}
