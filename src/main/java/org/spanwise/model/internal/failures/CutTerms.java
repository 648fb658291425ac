package org.spanwise.model.internal.failures;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Link;
import org.spanwise.model.Numbers;
import org.spanwise.model.Quantity;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;

/**
 * How often a link is cut, how long that takes to mend, and how far it runs in its ducts.
 *
 * @param cutsPerYear on the whole link; null where the scenario's rate by km holds
 * @param repairHours null where the scenario's holds
 * @param ductKm by a duct's name in any letter case, where that is known not to be the whole link
 */
public record CutTerms(
        @Nullable Double cutsPerYear, @Nullable Double repairHours, Map<String, Double> ductKm) {
    public static final Quantity CUTS =
            Quantity.real("Cuts a year", "", 0, 1000, "How often the whole link is cut. A blank takes the rate by km.");
    public static final Quantity REPAIR = Quantity.real(
            "Repair time", "h", 0, 8760, "How long a cut of this link takes to mend. A blank takes the usual time.");
    public static final Quantity DUCT_LENGTH = Quantity.real(
            "Duct length", "km", 0, 20_000, "How far its links run together. A blank takes the shortest of them.");
    public static final CutTerms USUAL = new CutTerms(null, null, Map.of());

    public CutTerms {
        if (cutsPerYear != null) {
            CUTS.check(cutsPerYear);
        }
        if (repairHours != null) {
            REPAIR.check(repairHours);
        }
        ductKm.values().forEach(DUCT_LENGTH::check);
        Map<String, Double> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        sorted.putAll(ductKm);
        ductKm = sorted.isEmpty() ? Map.of() : Collections.unmodifiableMap(sorted);
    }

    public static double cutsPerYear(Link link, Settings settings) {
        return Objects.requireNonNullElse(
                link.plant().cuts().cutsPerYear, settings.get(Setting.CUTS_PER_1000_KM) * link.lengthKm() / 1000);
    }

    public static double repairHours(Link link, Settings settings) {
        return Objects.requireNonNullElse(link.plant().cuts().repairHours, settings.get(Setting.CUT_REPAIR_HOURS));
    }

    /** How far the link says that one of its ducts runs. */
    public static double ductKm(Link link, String duct) {
        return link.plant().cuts().ductKm.getOrDefault(duct, link.lengthKm());
    }

    public CutTerms withFigures(@Nullable Double cuts, @Nullable Double hours) {
        return new CutTerms(cuts, hours, ductKm);
    }

    /** Null forgets the duct's length. */
    public CutTerms withDuctKm(String duct, @Nullable Double km) {
        Map<String, Double> lengths = new HashMap<>(ductKm);
        lengths.keySet().removeIf(duct::equalsIgnoreCase);
        if (km != null) {
            lengths.put(duct, km);
        }
        return new CutTerms(cutsPerYear, repairHours, lengths);
    }

    /** With the lengths of these ducts alone. */
    public CutTerms within(List<String> ducts) {
        return ductKm.isEmpty()
                ? this
                : new CutTerms(
                        cutsPerYear,
                        repairHours,
                        ducts.stream()
                                .filter(ductKm::containsKey)
                                .collect(Collectors.toMap(duct -> duct, ductKm::get)));
    }

    /** For this share of the link's length. */
    public CutTerms part(double share) {
        return withFigures(cutsPerYear == null ? null : cutsPerYear * share, repairHours);
    }

    /** With what only the other direction says. */
    public CutTerms completedBy(CutTerms other) {
        Map<String, Double> lengths = new HashMap<>(other.ductKm);
        lengths.putAll(ductKm);
        return new CutTerms(
                cutsPerYear == null ? other.cutsPerYear : cutsPerYear,
                repairHours == null ? other.repairHours : repairHours,
                lengths);
    }

    /** Of links in a row: their cuts add, so do their hours down, and a duct is as long as the shortest of them that names it. */
    public static CutTerms joined(List<Link> links, Settings settings) {
        double km = links.stream().mapToDouble(Link::lengthKm).sum();
        Map<String, Double> lengths = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        links.forEach(link -> link.plant().ducts().forEach(duct -> lengths.merge(duct, ductKm(link, duct), Math::min)));
        lengths.values().removeIf(length -> length == km);
        double cuts =
                links.stream().mapToDouble(link -> cutsPerYear(link, settings)).sum();
        double hoursDown = links.stream()
                .mapToDouble(link -> cutsPerYear(link, settings) * repairHours(link, settings))
                .sum();
        return new CutTerms(
                links.stream().allMatch(link -> link.plant().cuts().cutsPerYear == null)
                        ? null
                        : Numbers.rounded(cuts, 9),
                cuts == 0 || links.stream().allMatch(link -> link.plant().cuts().repairHours == null)
                        ? null
                        : Numbers.rounded(hoursDown / cuts, 9),
                lengths);
    }

    /** Such as ", 0.5 cuts a year, mended in 8 h"; empty if it says nothing. */
    public String describe() {
        return (cutsPerYear == null ? "" : ", " + Numbers.plain(Numbers.rounded(cutsPerYear, 4)) + " cuts a year")
                + (repairHours == null ? "" : ", mended in " + REPAIR.format(Numbers.rounded(repairHours, 2)))
                + ductKm.entrySet().stream()
                        .map(duct ->
                                ", " + DUCT_LENGTH.format(Numbers.rounded(duct.getValue(), 3)) + " in " + duct.getKey())
                        .collect(Collectors.joining());
    }
}
