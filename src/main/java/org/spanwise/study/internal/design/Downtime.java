package org.spanwise.study.internal.design;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;

/**
 * How long a design's services are down, over those that are placed whole.
 *
 * @param services the least available first
 */
public record Downtime(List<DesignedService> services) {
    public static Downtime of(Design design) {
        return new Downtime(design.services().stream()
                .filter(DesignedService::isWhole)
                .sorted(Comparator.comparingDouble(DesignedService::availability))
                .toList());
    }

    /** Of the average Gb/s, in a year; not a number if nothing is placed. */
    public double meanMinutes() {
        return services.stream()
                        .mapToDouble(each -> each.gbps() * each.downMinutesPerYear())
                        .sum()
                / services.stream().mapToDouble(DesignedService::gbps).sum();
    }

    public Optional<DesignedService> worst() {
        return services.stream().findFirst();
    }

    /** Such as "2,866", "53" or "0.4". */
    public static String minutes(double value) {
        return String.format(Locale.ROOT, value < 0.095 ? "%.2f" : value < 9.95 ? "%.1f" : "%,.0f", value);
    }
}
