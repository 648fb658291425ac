package org.spanwise.study.findings;

import static org.spanwise.study.internal.Words.rate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.design.Cut;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Horizon;
import org.spanwise.design.Purchase;
import org.spanwise.design.Segment;
import org.spanwise.model.Band;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Numbers;
import org.spanwise.model.Phrases;
import org.spanwise.model.Protection;
import org.spanwise.model.Setting;
import org.spanwise.model.Topology;
import org.spanwise.model.TransceiverMode;
import org.spanwise.model.internal.UsualCBand;
import org.spanwise.model.internal.bill.BillBasis;
import org.spanwise.study.DesignCase;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.Warning;
import org.spanwise.study.internal.BillWords;
import org.spanwise.study.internal.CaseCosts;
import org.spanwise.study.internal.Verdict;
import org.spanwise.study.internal.Words;
import org.spanwise.study.internal.design.ChangeFindings;
import org.spanwise.study.internal.design.FailureFindings;
import org.spanwise.study.internal.design.Odds;

/** What a design says. */
public final class DesignFindings {
    public static final String PLACEHOLDERS =
            "The built-in costs and watts are placeholders: put your own in the catalog before you budget.";
    /** For the titles of tables and figures. */
    public static final String PLACEHOLDER_PRICES = BillBasis.PLACEHOLDER_PRICES;

    private static final int NAMED = 3;

    private final DesignStudy study;
    private final Design design;
    private final Topology topology;

    /** For one of the study's designs. */
    public DesignFindings(DesignStudy study, Design design) {
        this.study = study;
        this.design = design;
        topology = study.scenario().topology();
    }

    public Finding main() {
        long unplaced = design.unplaced().stream()
                .filter(each -> each.placedGbps() < each.gbps())
                .count();
        long failing = design.carriersUnderMargin();
        String headline = (unplaced == 0 ? "All " : rate(design.placedGbps()) + " of ") + rate(design.offeredGbps())
                + (study.horizon().count() > 1
                        ? " by " + study.horizon().label(study.horizon().lastYear())
                        : "")
                + " are placed at a cost of " + design.basis().format(design.cost())
                + (design.basis().money() ? BillWords.caution(design) : BillWords.inTitle(design))
                + (failing > 0 || design.segments().findAny().isEmpty()
                        ? ""
                        : ", with each segment at least " + Odds.percent(Odds.leastChance(design)) + "% sure to close")
                + ", under " + design.strategy().label() + ".";
        Optional<String> trouble = failing > 0
                ? Optional.of(Numbers.count(failing, "locked carrier")
                        + (failing == 1 ? " is under its margin." : " are under their margins."))
                : unplaced > 0
                        ? Optional.of(
                                Numbers.count(unplaced, "service") + (unplaced == 1 ? " is" : " are") + " not placed.")
                        : Optional.empty();
        List<String> details = new ArrayList<>();
        if (!design.purchases().isEmpty()) {
            details.add(bill());
            BillWords.shares(design).ifPresent(details::add);
            details.add(bound());
            details.add(BillWords.bound(design));
            unusedBands().ifPresent(details::add);
        }
        splitCircuits().ifPresent(details::add);
        ChangeFindings.detours(design, topology).ifPresent(details::add);
        DesignSteering.sentence(study.scenario()).ifPresent(details::add);
        List<DesignedService> sharing = design.services().stream()
                .filter(each -> !each.sharedNodes().isEmpty())
                .toList();
        if (!sharing.isEmpty()) {
            details.add("Protection keeps off the working links and ducts, but cannot keep off its nodes, for "
                    + Phrases.some(
                            sharing,
                            NAMED,
                            each -> each.service().label(topology) + " (at "
                                    + Phrases.list(
                                            each.sharedNodes(),
                                            id -> topology.node(id).name()) + ")")
                    + ".");
        }
        if (design.hasPlaceholders()) {
            details.add(BillWords.unpricedParts(design).orElse(PLACEHOLDERS));
        }
        return new Verdict(headline)
                .then(trouble)
                .then(new FailureFindings(study.scenario(), design).trouble())
                .because(details);
    }

    /** The study's, and this design's own. */
    public List<Warning> warnings() {
        return Stream.concat(extendedBand().map(text -> new Warning(text, null)).stream(), study.warnings().stream())
                .toList();
    }

    private Optional<String> splitCircuits() {
        double fastestGbps =
                study
                        .scenario()
                        .brief()
                        .modes()
                        .in(study.scenario().settings().equipment().catalog())
                        .stream()
                        .mapToDouble(TransceiverMode::gbps)
                        .max()
                        .orElseThrow();
        List<DesignedService> split = design.services().stream()
                .filter(each -> !each.carriers().isEmpty()
                        && each.service().demands().stream()
                                .anyMatch(demand -> demand.terms().circuit() && demand.gbps() > fastestGbps))
                .toList();
        return split.isEmpty()
                ? Optional.empty()
                : Optional.of("Circuits that are larger than any mode, over " + rate(fastestGbps)
                        + ", are split over several carriers: "
                        + Phrases.some(split, NAMED, each -> each.service().label(topology)) + ".");
    }

    private Optional<String> extendedBand() {
        long outside = Stream.concat(design.segments(), design.detourSegments())
                .filter(Segment::needsExtendedCBand)
                .count();
        return outside == 0
                ? Optional.empty()
                : Optional.of(
                        Numbers.count(outside, "C-band channel") + (outside == 1 ? " lies" : " lie") + " outside "
                                + Numbers.plain(UsualCBand.CENTERS.lowestThz()) + " to "
                                + Numbers.plain(UsualCBand.CENTERS.highestThz())
                                + " THz, where most C-band transceivers and amplifiers stop. Order extended-band equipment, or narrow the band.");
    }

    /** A band that is on costs the others margin, whether or not it is lit. */
    private Optional<String> unusedBands() {
        List<String> unused = study.scenario().settings().channels().blocks().stream()
                .map(ChannelPlan.Block::band)
                .filter(band ->
                        design.lit().stream().noneMatch(lit -> lit.band().equals(band)))
                .toList();
        return unused.isEmpty()
                ? Optional.empty()
                : Optional.of("No link needs " + String.join(" or ", unused) + ", but the margins allow for lighting "
                        + (unused.size() > 1 ? "them" : "it") + " later; if you never will, turn "
                        + (unused.size() > 1 ? "them" : "it") + " off.");
    }

    /** What a buyer must know to read the figures. */
    public List<String> caveats() {
        return List.of(
                BillWords.scope(study.scenario()),
                "A margin is what is left after "
                        + aging() + " for aging, with "
                        + study.scenario().settings().channels().label()
                        + " fully lit. Margins are raised toward "
                        + Words.db(study.scenario().settings().get(Setting.MARGIN_GOAL_DB))
                        + " where that is free"
                        + (Double.isFinite(study.scenario().settings().get(Setting.CONFIDENCE_PERCENT))
                                ? "."
                                : "; set a confidence to hold more back."));
    }

    /** The {@link #caveats} in a line. */
    public String briefCaveat() {
        return (design.basis().isWhole() ? "Shelves" : "ROADMs, fiber")
                + " and installation are not counted. Margins are what is left after " + aging() + " for aging.";
    }

    private String aging() {
        return Words.db(study.scenario().settings().get(Setting.AGING_MARGIN_DB));
    }

    private String bill() {
        List<String> uses = new ArrayList<>();
        if (design.regenerators() > 0) {
            uses.add(2 * design.regenerators() + " of them in " + Numbers.count(design.regenerators(), "regenerator"));
        }
        if (design.poolTransceivers() > 0) {
            uses.add(design.poolTransceivers() + " in pools for restoration");
        }
        List<String> items =
                new ArrayList<>(List.of(Numbers.count(design.count(Purchase.Kind.TRANSCEIVER), "transceiver")
                        + (uses.isEmpty() ? "" : " (" + String.join(", ", uses) + ")")));
        if (design.count(Purchase.Kind.AMPLIFIER) > 0) {
            items.add(Numbers.count(design.count(Purchase.Kind.AMPLIFIER), "amplifier"));
        }
        if (design.count(Purchase.Kind.PUMP_UNIT) > 0) {
            items.add(Numbers.count(design.count(Purchase.Kind.PUMP_UNIT), "pump unit"));
        }
        if (design.count(Purchase.Kind.EQUALIZER) > 0) {
            items.add(Numbers.count(design.count(Purchase.Kind.EQUALIZER), "equalizer"));
        }
        if (design.basis().isWhole()) {
            items.add(Numbers.count(design.count(Purchase.Kind.ROADM_DEGREE), "ROADM degree"));
            items.add(Numbers.count(design.count(Purchase.Kind.ADD_DROP), "add/drop unit"));
        }
        return "That buys " + Phrases.list(items, item -> item) + ", which draw "
                + (design.watts() < 1000
                        ? Numbers.fixed(design.watts(), 0) + " W"
                        : Numbers.fixed(design.watts() / 1000, 1) + " kW")
                + (study.scenario().brief().amplifiersExist() ? "; the amplifiers exist already." : ".");
    }

    private String bound() {
        String cost = "The transceivers " + (design.pools().isEmpty() ? "" : "outside the pools ") + "cost "
                + design.basis().format(design.transceiverCost() - design.poolCost());
        if (design.percentAboveBound() < 1e-6) {
            return cost + ", and each service has its cheapest.";
        }
        List<String> causes = new ArrayList<>();
        if (design.count(Purchase.Kind.AMPLIFIER) > 0) {
            causes.add("it saves amplifiers by keeping to lit links and bands");
        }

        if (!study.scenario().brief().locked().isEmpty()) {
            causes.add("it is locked");
        }
        if (design.restores()) {
            causes.add("its detours need a sturdier mode");
        }
        causes.add("the best channels are taken");
        return cost + ", " + Words.percent(design.percentAboveBound() / 100) + " above the bound of "
                + design.basis().format(design.transceiverBound())
                + ", each service's cheapest on an empty network. A service pays more where "
                + String.join(", or where ", causes) + ".";
    }

    /** What stands in the way of the services that are not placed, by reason and link, the most traffic first. */
    public Optional<Finding> obstacles() {
        List<List<DesignedService>> groups = design.unplaced().stream()
                .collect(Collectors.groupingBy(DesignedService::status, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(group -> -missingGbps(group)))
                .toList();
        List<String> sentences = new ArrayList<>();
        for (List<DesignedService> group : groups.subList(0, Math.min(NAMED, groups.size()))) {
            DesignedService first = Collections.max(group, Comparator.comparingDouble(DesignedService::gbps));
            String status = first.status();
            sentences.add(Character.toUpperCase(status.charAt(0)) + status.substring(1) + ": "
                    + (missingGbps(group) > 0 ? rate(missingGbps(group)) + " of " : "")
                    + (group.size() == 1 ? "" : group.size() + " services, such as ")
                    + first.service().label(topology) + ". "
                    + Objects.requireNonNull(first.obstacle()).help());
        }
        if (groups.size() > NAMED) {
            sentences.add("The table of services has the reasons for "
                    + Numbers.count(
                            groups.stream().skip(NAMED).mapToLong(List::size).sum(), "more service") + ".");
        }
        return sentences.stream().findFirst().map(first -> new Finding(first, sentences.subList(1, sentences.size())));
    }

    private static double missingGbps(List<DesignedService> services) {
        return services.stream()
                .mapToDouble(each -> each.gbps() - each.placedGbps())
                .sum();
    }

    /** Each other strategy against the best. Costs are compared only for the same traffic. */
    public Optional<Finding> strategies() {
        Design best = study.best();
        List<String> sentences = study.results().stream()
                .filter(other -> other.strategy() != best.strategy())
                .map(other -> DesignComparisons.against(best, other))
                .toList();
        return sentences.stream().findFirst().map(first -> new Finding(first, sentences.subList(1, sentences.size())));
    }

    public Optional<Finding> growth() {
        Horizon horizon = study.horizon();
        if (horizon.count() == 1) {
            return Optional.empty();
        }
        double first = design.costBy(horizon.firstYear());
        List<String> details = new ArrayList<>();
        Map<String, Long> opening = design.lit().stream()
                .filter(lit -> lit.year() == horizon.firstYear())
                .collect(Collectors.groupingBy(Design.LitBand::band, TreeMap::new, Collectors.counting()));
        for (Band band : study.scenario().settings().bands()) {
            List<Design.LitBand> added = design.years().stream()
                    .flatMap(year -> design.furtherBands(year.year()).stream())
                    .filter(lit -> lit.band().equals(band.name()) && lit.year() > horizon.firstYear())
                    .toList();
            if (!added.isEmpty()) {
                details.add("The " + band.name() + " band is added to " + Numbers.count(added.size(), "lit link")
                        + ", first to "
                        + topology.label(topology.link(added.get(0).linkId())) + " in "
                        + horizon.label(added.get(0).year()) + ".");
            }
        }
        if (details.isEmpty()) {
            details.add("No lit link needs another band after that.");
        }
        if (!opening.isEmpty()) {
            details.add(
                    0,
                    "The first year lights "
                            + Phrases.list(
                                    List.copyOf(opening.entrySet()),
                                    band -> band.getKey() + " on " + Numbers.count(band.getValue(), "link"))
                            + ".");
        }
        details.add(design.years().stream()
                .flatMap(year -> design.outgrown(year).stream()
                        .map(each -> "The first service that no longer fits is "
                                + each.service().label(topology) + ", in " + horizon.label(year.year()) + ": "
                                + each.status() + "."))
                .findFirst()
                .orElse("No service runs out of spectrum."));
        return Optional.of(new Finding(
                "The first year costs " + design.basis().format(first) + ", and the "
                        + (horizon.count() == 2 ? "second adds " : "other " + (horizon.count() - 1) + " add ")
                        + design.basis().format(design.cost() - first) + ", as traffic goes from "
                        + rate(design.years().get(0).offeredGbps()) + " to " + rate(design.offeredGbps())
                        + (horizon.growthPercent() > 0
                                        && study.scenario().demands().stream()
                                                .allMatch(
                                                        demand -> demand.terms().growthPercent() == null)
                                ? ", growing " + Numbers.plain(horizon.growthPercent()) + "% a year."
                                : "."),
                details));
    }

    /** Of cuts that are ranked, the worst first. */
    public Finding cuts(List<Cut> cuts) {
        if (cuts.isEmpty() || cuts.get(0).dropped().isEmpty()) {
            return new Finding("No single cut of a link or duct drops a service.", List.of());
        }
        Cut worst = cuts.get(0);
        return new Finding(
                "The worst single cut is of " + (worst.duct() ? "the duct " : "") + worst.name() + ": it drops "
                        + rate(worst.lostGbps()) + " in "
                        + Numbers.count(worst.dropped().size(), "service") + ".",
                cuts.stream().anyMatch(cut -> cut.saved() > 0)
                                && cuts.stream()
                                        .flatMap(cut -> cut.dropped().stream())
                                        .allMatch(each -> each.service().protection() == Protection.NONE)
                        ? List.of("Every " + (design.restores() ? "protected or restored" : "1+1")
                                + " service that is placed survives any one cut.")
                        : List.of());
    }

    /** Of several scenarios or swept values. A design that leaves traffic out is never called cheaper. */
    public static Finding compared(List<DesignCase> cases) {
        List<String> units = CaseCosts.units(cases);
        return units.size() > 1
                ? new Finding(
                        "The costs do not compare, as they are in " + String.join(" and in ", units) + ".",
                        List.of("Give every scenario its prices in one currency."))
                : DesignComparisons.ofCases(cases, CaseCosts.basis(cases));
    }
}
