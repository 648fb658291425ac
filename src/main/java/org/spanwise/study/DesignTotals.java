package org.spanwise.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.spanwise.design.Design;
import org.spanwise.design.Purchase;
import org.spanwise.model.InputException;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.model.internal.bill.BillBasis;
import org.spanwise.work.Job;

/**
 * The figures by which designs are compared across scenarios and along a sweep.
 *
 * @param underserved as {@link Design#underserved}
 */
public record DesignTotals(
        double offeredGbps,
        double placedGbps,
        double cost,
        int transceivers,
        int regenerators,
        double watts,
        boolean placeholders,
        BillBasis basis,
        long underserved) {

    /** In the catalog's units. */
    public DesignTotals(
            double offeredGbps,
            double placedGbps,
            double cost,
            int transceivers,
            int regenerators,
            double watts,
            boolean placeholders) {
        this(offeredGbps, placedGbps, cost, transceivers, regenerators, watts, placeholders, BillBasis.LINE, 0);
    }

    static DesignTotals of(Design design) {
        return new DesignTotals(
                design.offeredGbps(),
                design.placedGbps(),
                design.cost(),
                design.count(Purchase.Kind.TRANSCEIVER),
                design.regenerators(),
                design.watts(),
                design.hasPlaceholders(),
                design.basis(),
                design.underserved());
    }

    /** The outcomes of one scenario, each with its strategy's design if there are demands. */
    static List<Outcome> addTo(List<Outcome> outcomes, Studies studies, Job job) {
        Scenario scenario = outcomes.get(0).scenario();
        if (scenario.demands().isEmpty()) {
            return outcomes;
        }
        try {
            Map<Strategy, DesignTotals> totals = studies
                    .design(
                            scenario,
                            outcomes.stream()
                                    .map(outcome -> outcome.variant().strategy())
                                    .distinct()
                                    .toList(),
                            job)
                    .results()
                    .stream()
                    .collect(Collectors.toMap(Design::strategy, DesignTotals::of));
            return outcomes.stream()
                    .map(outcome -> outcome.with(totals.get(outcome.variant().strategy()), ""))
                    .toList();
        } catch (InputException e) {
            return outcomes.stream()
                    .map(outcome -> outcome.with(null, String.valueOf(e.getMessage())))
                    .toList();
        }
    }
}
