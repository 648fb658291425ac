package org.spanwise.study.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Segment;
import org.spanwise.design.internal.failures.RegeneratorPool;
import org.spanwise.design.internal.failures.Restoration;
import org.spanwise.design.internal.failures.Shortcomings;
import org.spanwise.model.Numbers;
import org.spanwise.model.Phrases;
import org.spanwise.model.Protection;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.failures.Availabilities;
import org.spanwise.study.findings.Finding;
import org.spanwise.study.internal.Verdict;

/** What a design's availability and restoration say. */
public final class FailureFindings {
    private static final int NAMED = 3;

    private final Scenario scenario;
    private final Topology topology;
    private final Design design;
    private final Downtime downtime;

    public FailureFindings(Scenario scenario, Design design) {
        this.scenario = scenario;
        this.design = design;
        topology = scenario.topology();
        downtime = Downtime.of(design);
    }

    public List<DesignedService> asking() {
        return design.services().stream()
                .filter(each -> each.service().askedAvailability().isPresent())
                .toList();
    }

    public List<DesignedService> missing() {
        return design.services().stream()
                .filter(DesignedService::missesAvailability)
                .toList();
    }

    /** Those under 1+R that some single cut drops. */
    private List<DesignedService> unrestored() {
        return design.services().stream()
                .filter(each -> !each.service().isProtected()
                        && each.restorations().stream().anyMatch(restoration -> restoration.shortfall() != null))
                .toList();
    }

    /** What the planner asked for and does not get, for a verdict. */
    public Optional<String> trouble() {
        int missing = missing().size();
        int unrestored = unrestored().size();
        if (missing > 0) {
            return Optional.of(Numbers.count(missing, "service")
                    + (missing == 1 ? " misses its availability." : " miss their availability."));
        }
        return Optional.of(Numbers.count(unrestored, "service") + " cannot be restored after some cut.")
                .filter(text -> unrestored > 0);
    }

    /** With a sentence on the worst cut, if there is to be one. */
    public Finding finding(Optional<String> worstCut) {
        DesignedService worst = downtime.worst().orElse(null);
        if (worst == null) {
            return new Finding("No service is placed whole, so none has an availability.", List.of());
        }
        String least = (downtime.services().size() == 1 ? "The service" : "The least available service") + " is up "
                + (worst.restorations().isEmpty() ? "" : "at least ") + Availabilities.format(worst.availability())
                + " of the time" + (equipment(true).isEmpty() ? ", counting fiber cuts only." : ".");
        Verdict verdict = asking().isEmpty()
                ? new Verdict(least)
                : new Verdict(asked())
                        .then(Optional.of(least).filter(text -> missing().isEmpty()));
        boolean doubtful = Odds.isDoubtful(scenario, leastChance(design));
        return verdict.then(Optional.of("Some detours may not close.").filter(text -> doubtful))
                .then(notPlaced())
                .then(worstCut)
                .because(reasons(worst));
    }

    /** Names the service that is down the most beyond what it may be. */
    private String asked() {
        int asking = asking().size();
        List<DesignedService> missing = missing();
        if (missing.isEmpty()) {
            return asking == 1
                    ? "The availability that is asked for is reached."
                    : "All " + asking + " services that ask for an availability reach it.";
        }
        DesignedService worst = Collections.max(
                missing,
                Comparator.comparingDouble(
                        each -> each.service().askedAvailability().orElseThrow() - each.availability()));
        return missing.size() + " of " + Numbers.count(asking, "service") + (missing.size() == 1 ? " misses" : " miss")
                + " the availability asked for. " + worst.service().label(topology)
                + (worst.isWhole()
                        ? " gets " + Availabilities.format(worst.availability()) + ", not "
                                + Availabilities.formatAsked(
                                        worst.service().askedAvailability().orElseThrow()) + "."
                        : " is not placed whole.");
    }

    private Optional<String> notPlaced() {
        int count = design.services().size() - downtime.services().size();
        return Optional.of(Numbers.count(count, "service") + (count == 1 ? " is" : " are") + " not placed whole.")
                .filter(text -> count > 0);
    }

    private List<String> reasons(DesignedService worst) {
        List<String> reasons = new ArrayList<>();
        reasons.add(worst.service().label(topology) + " is down for " + Downtime.minutes(worst.downMinutesPerYear())
                + " minutes a year, and the average Gb/s for " + Downtime.minutes(downtime.meanMinutes()) + ".");
        Shortcomings shortcomings = new Shortcomings(scenario);
        missing().stream()
                .limit(NAMED)
                .forEach(each -> reasons.add(each.service().label(topology) + ": "
                        + shortcomings.missedAvailability(each).orElseThrow()));
        chosenSchemes().ifPresent(reasons::add);
        reasons.addAll(shortfalls());
        return reasons;
    }

    /** What it needs, and how it is counted; empty if nothing is restored. */
    public Optional<Finding> restoration() {
        return design.restores()
                ? Optional.of(
                        new Finding(
                                standby(),
                                List.of(
                                        "The availability is a lower bound. Single and double failures are played; under more, only a whole working or protection route counts. The time that restoring takes is not counted.")))
                : Optional.empty();
    }

    private Optional<String> chosenSchemes() {
        Map<Protection, Long> counts = design.services().stream()
                .filter(each -> each.service().demands().stream()
                        .anyMatch(demand -> demand.terms().leavesSchemeOpen()))
                .collect(Collectors.groupingBy(each -> each.service().protection(), Collectors.counting()));
        return Optional.of("Where a demand asks only for an availability, the design chose "
                        + Phrases.list(
                                Protection.cheapestFirst().stream()
                                        .filter(counts::containsKey)
                                        .toList(),
                                scheme -> (scheme == Protection.NONE ? "no protection" : scheme.label()) + " for "
                                        + Numbers.count(counts.getOrDefault(scheme, 0L), "service"))
                        + ".")
                .filter(text -> !counts.isEmpty());
    }

    /** By reason, the cuts after which 1+R services stay down. */
    private List<String> shortfalls() {
        List<String> sentences = new ArrayList<>();
        for (Restoration.Shortfall reason : Restoration.Shortfall.values()) {
            List<DesignedService> services = unrestored().stream()
                    .filter(each ->
                            each.restorations().stream().anyMatch(restoration -> restoration.shortfall() == reason))
                    .toList();
            List<String> cuts = services.stream()
                    .flatMap(each -> each.restorations().stream())
                    .filter(each -> each.shortfall() == reason)
                    .map(each -> each.cut().name())
                    .distinct()
                    .toList();
            if (!services.isEmpty()) {
                sentences.add(Numbers.count(services.size(), "service") + " cannot be restored after a cut of "
                        + Phrases.some(cuts, NAMED, name -> name) + ": " + reason.label() + ".");
            }
        }
        return sentences;
    }

    private String standby() {
        Set<List<Object>> used = design.segments()
                .flatMap(segment -> segment.route().links().stream().map(link -> List.<Object>of(link, segment.band())))
                .collect(Collectors.toSet());
        long lit = design.lit().stream()
                .filter(band -> band.year() > 0 && !used.contains(List.<Object>of(band.linkId(), band.band())))
                .count();
        long nodes =
                design.pools().stream().map(RegeneratorPool::node).distinct().count();
        return "Restoration needs "
                + (nodes == 0
                        ? "no regenerator"
                        : Numbers.count(design.poolTransceivers(), "transceiver") + " in regenerator pools at "
                                + Numbers.count(nodes, "node"))
                + (lit == 0
                        ? ""
                        : ", and " + Numbers.count(lit, "band") + " lit on links that would not otherwise have "
                                + (lit == 1 ? "it" : "them"))
                + ". Each segment of a detour is at least " + Odds.percent(leastChance(design))
                + "% sure to close, and the availability takes it that all do.";
    }

    /** Of the detours' segment that is least sure to close; 1 if there is none. */
    public static double leastChance(Design design) {
        return design.detourSegments().mapToDouble(Segment::chance).min().orElse(1);
    }

    /** The kinds of equipment that fail, or those that do not. */
    private List<String> equipment(boolean failing) {
        return Stream.of(
                        Map.entry("nodes", Setting.NODE_FAILURES),
                        Map.entry("amplifiers", Setting.AMPLIFIER_FAILURES),
                        Map.entry("transceivers", Setting.TRANSCEIVER_FAILURES))
                .filter(kind -> (scenario.settings().get(kind.getValue()) > 0) == failing)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** What is taken to fail. */
    public String figures() {
        Settings settings = scenario.settings();
        long own = topology.links().stream()
                .map(link -> link.plant().cuts())
                .filter(cuts -> cuts.cutsPerYear() != null || cuts.repairHours() != null)
                .count();
        String never = Phrases.list(equipment(false), kind -> kind);
        return "Fiber is cut " + Numbers.plain(settings.get(Setting.CUTS_PER_1000_KM))
                + " times a year in 1,000 km, and mended in " + Numbers.plain(settings.get(Setting.CUT_REPAIR_HOURS))
                + " hours"
                + (own == 0 ? "." : ", but for " + Numbers.count(own, "link") + " with other figures.")
                + (never.isEmpty()
                        ? ""
                        : " " + Character.toUpperCase(never.charAt(0)) + never.substring(1)
                                + " never fail until you give them figures.");
    }
}
