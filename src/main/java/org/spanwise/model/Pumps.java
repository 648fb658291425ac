package org.spanwise.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The Raman pumps of one direction of a span: none, given ones, or automatic.
 *
 * @param auto whether they are chosen together with the launch power, and so not given
 */
public record Pumps(boolean auto, List<Pump> given) {
    public static final int MOST = 8;
    public static final String HELP =
            "Type none, auto, or THz:mW for each backward Raman pump, such as 208:135, 212.6:450.";
    public static final Pumps NONE = new Pumps(false, List.of());
    public static final Pumps AUTO = new Pumps(true, List.of());

    public Pumps {
        given = List.copyOf(given);
        Limits.check(given.size(), MOST, "pumps");
        if (auto && !given.isEmpty()) {
            throw new InputException("Pumps are either automatic or given.");
        }
    }

    public static Pumps of(List<Pump> given) {
        return new Pumps(false, given);
    }

    /** Reads "none", "auto", or THz:mW for each pump, such as "208:135,212.6:450". */
    public static Pumps parse(String text) {
        String all = text.strip();
        if (all.equalsIgnoreCase("auto")) {
            return AUTO;
        }
        if (all.equalsIgnoreCase("none")) {
            return NONE;
        }
        List<Pump> pumps = new ArrayList<>();
        for (String each : all.replaceAll("\\s*:\\s*", ":").split("\\s*[,;]\\s*|\\s+", -1)) {
            String[] parts = each.split(":", -1);
            String place = "Pump " + (pumps.size() + 1);
            if (parts.length != 2) {
                throw new InputException(place + " must be THz:mW, not \"" + each
                        + "\". Give none, auto, or a list such as 208:135,212.6:450.");
            }
            try {
                pumps.add(new Pump(Pump.FREQUENCY.parse(parts[0]), Pump.POWER.parse(parts[1])));
            } catch (InputException e) {
                throw e.at(place);
            }
        }
        return of(pumps);
    }

    /** What {@link #parse} reads. */
    public String text() {
        return auto
                ? "auto"
                : given.isEmpty() ? "none" : given.stream().map(Pump::text).collect(Collectors.joining(", "));
    }

    /** The given ones that have power. */
    public List<Pump> lit() {
        return given.stream().filter(pump -> pump.powerMw() > 0).toList();
    }

    public double totalMw() {
        return given.isEmpty() ? 0 : given.stream().mapToDouble(Pump::powerMw).sum();
    }

    /** Whether a span that has them may be pumped at all. */
    public boolean on() {
        return auto || totalMw() > 0;
    }

    /** Throws an {@link InputException} that names a pump inside or below the comb. */
    public Pumps checkedAbove(ChannelPlan plan) {
        for (int n = 0; n < given.size(); n++) {
            if (given.get(n).frequencyThz() < plan.upperEdgeThz() - 1e-9) {
                throw new InputException("Pump " + (n + 1) + " at "
                        + Pump.FREQUENCY.format(given.get(n).frequencyThz())
                        + " must lie above the lit channels, which end at " + Pump.FREQUENCY.format(plan.upperEdgeThz())
                        + ". Move the pump, or switch band "
                        + plan.blockOf(plan.size() - 1).band() + " off.");
            }
        }
        return this;
    }
}
