package org.spanwise.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.spanwise.model.Demand;
import org.spanwise.model.Scenario;
import org.spanwise.model.TransceiverMode;

/** The part of {@link DesignChecker} that counts what is asked for, and holds circuits whole. */
record DemandChecker(Scenario scenario) {
    double gbps(DesignedService each, Design design, int year) {
        return circuits(each, design, year).stream().mapToDouble(gbps -> gbps).sum()
                + each.service().demands().stream()
                        .filter(demand -> !demand.terms().circuit())
                        .mapToDouble(demand -> demand.gbps() * growth(demand, design, year))
                        .sum();
    }

    private double growth(Demand demand, Design design, int year) {
        int start = Math.max(design.years().get(0).year(), demand.terms().year());
        return year < start
                ? 0
                : Math.pow(
                        1
                                + Objects.requireNonNullElse(
                                                demand.terms().growthPercent(),
                                                scenario.brief().growthPercent())
                                        / 100,
                        year - start);
    }

    static boolean hasCircuits(DesignedService each) {
        return each.service().demands().stream()
                .anyMatch(demand -> demand.terms().circuit());
    }

    private List<Double> circuits(DesignedService each, Design design, int year) {
        List<Double> circuits = new ArrayList<>();
        each.service().demands().stream()
                .filter(demand -> demand.terms().circuit())
                .collect(Collectors.groupingBy(demand -> List.of(demand.gbps(), demand.terms())))
                .values()
                .forEach(alike -> circuits.addAll(Collections.nCopies(
                        (int) Math.ceil(alike.size() * growth(alike.get(0), design, year) - 1e-9),
                        alike.get(0).gbps())));
        return circuits;
    }

    /** Each circuit of the year rides one carrier of each role that has been bought by then, and no carrier is overfull. */
    void checkCircuits(DesignedService each, Design design, int year) {
        double fastestGbps = scenario
                .brief()
                .modes()
                .in(scenario.settings().equipment().catalog())
                .stream()
                .mapToDouble(TransceiverMode::gbps)
                .max()
                .orElseThrow();
        for (Carrier.Role role :
                each.service().isProtected() ? List.of(Carrier.Role.values()) : List.of(Carrier.Role.WORKING)) {
            List<Double> riding = new ArrayList<>();
            for (Carrier carrier : each.carriers(role)) {
                assertThat(carrier.circuitsGbps().stream()
                                .mapToDouble(gbps -> gbps)
                                .sum())
                        .isLessThanOrEqualTo(carrier.gbps() + 1e-6);
                riding.addAll(carrier.year() <= year ? carrier.circuitsGbps() : List.of());
            }
            if (each.obstacle() == null || each.obstacle().year() > year) {
                assertThat(circuits(each, design, year).stream()
                                .filter(gbps -> gbps <= fastestGbps && !riding.remove(gbps))
                                .toList())
                        .as("circuits with no carrier in year %s", year)
                        .isEmpty();
                assertThat(capacity(each, year)).isGreaterThanOrEqualTo(gbps(each, design, year) - 1e-6);
                assertThat(year < design.years().get(design.years().size() - 1).year() || riding.isEmpty())
                        .isTrue();
            }
        }
    }

    static double capacity(DesignedService each, int year) {
        ToDoubleFunction<Carrier.Role> sum = role -> each.carriers().stream()
                .filter(carrier -> carrier.role() == role && carrier.year() <= year)
                .mapToDouble(Carrier::gbps)
                .sum();
        return Math.min(
                sum.applyAsDouble(Carrier.Role.WORKING),
                each.service().protection().label().matches("none|1.R")
                        ? 1e18
                        : sum.applyAsDouble(Carrier.Role.PROTECTION));
    }
}
