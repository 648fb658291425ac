package org.spanwise.report.questions.internal.upgrade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.chart.Figure;
import org.spanwise.chart.Pen;
import org.spanwise.chart.Pick;
import org.spanwise.chart.internal.Axis;
import org.spanwise.chart.internal.Bars;
import org.spanwise.chart.internal.Lines;
import org.spanwise.chart.internal.Series;
import org.spanwise.model.Assumptions;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Numbers;
import org.spanwise.model.Phrases;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Outlet;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.study.internal.Verdict;
import org.spanwise.study.internal.Words;

/** The words, tiles and figures of an {@link Upgrade}. */
final class UpgradeAnswer {
    private static final String BANDS = "upgrade-bands";
    private static final String CHANNELS = "upgrade-in-service";
    private static final String STEPS = "upgrade-steps";
    private static final String CHANGES = "upgrade-amplifiers";
    private static final String GSNR = "upgrade-gsnr";
    private static final int NAMED = 3;

    /** Less reads as 0.0 dB. */
    private static final double LEAST_DB = 0.05;

    private final Upgrade upgrade;
    private final Upgrade.Asked asked;
    private final Topology topology;
    private final String live;
    private final String lit;
    private final Optional<PathChange> hardestHit;

    UpgradeAnswer(Upgrade upgrade) {
        this.upgrade = upgrade;
        asked = upgrade.asked();
        topology = asked.scenario().topology();
        live = asked.bands().liveLabel();
        lit = asked.bands().litLabel();
        hardestHit = upgrade.inQuestion().stream().max(Comparator.comparingDouble(PathChange::untouchedLossDb));
    }

    Answer to(StudyRequest request) {
        UpgradeTables tables = new UpgradeTables(upgrade);
        Answer.Builder answer = request.answer(verdict().because(reasons()))
                .note(
                        request.scenario().settings().bands().size() == 1 ? Outlet.EVERYWHERE : Set.of(),
                        "The project has no band " + lit + ", so the usual one stands in.")
                .cautioning(asked.scenario())
                .warnings(upgrade.warnings())
                .tiles(this::tiles)
                .picture(() -> Stream.concat(hardestHit.map(this::gsnr).stream(), Stream.of(margins()))
                        .toList());
        // Every strategy has the same tables, since a command prints them as one.
        if (Upgrade.listsChannels(asked.scenario())) {
            answer.rows(Outlet.ON_PAGES, () -> tables.channels(CHANNELS, false, request.outlet()));
            if (request.outlet() == Outlet.TERMINAL) {
                answer.rows(Outlet.EVERYWHERE, () -> tables.channels("upgrade-at-risk", true, request.outlet()));
            }
        }
        answer.table(Outlet.EVERYWHERE, BANDS, tables::bands)
                .rows(Outlet.EVERYWHERE, () -> tables.steps(STEPS))
                .rows(Outlet.ON_PAGES, () -> tables.changes(CHANGES))
                .rows(
                        asked.pair().isPresent() ? Outlet.EVERYWHERE : Outlet.ON_PAGES,
                        () -> tables.paths("upgrade-paths"));
        if (asked.pair().isPresent()) {
            answer.table(Outlet.IN_FILES, "upgrade-channels", tables::everyChannel);
        }
        return answer.build();
    }

    private double lossDb(ToDoubleFunction<PathChange> loss) {
        return Math.max(0, upgrade.inQuestion().stream().mapToDouble(loss).max().orElse(0));
    }

    private long count(Predicate<InService> which) {
        return upgrade.channels().stream()
                .map(Upgrade.Channel::load)
                .filter(which)
                .count();
    }

    private String strategy() {
        Strategy after = asked.variant().strategy();
        return asked.before() != after
                ? "from " + asked.before().label() + " to " + after.label()
                : after == Strategy.AS_BUILT ? "as built" : "under " + after.label();
    }

    private Verdict verdict() {
        String cost = "costs " + live + " " + cost(lossDb(PathChange::untouchedLossDb), "up to ") + " untouched and "
                + cost(lossDb(PathChange::retunedLossDb), "") + " retuned";
        if (!upgrade.hasMargins()) {
            return new Verdict(
                            hardestHit.isPresent()
                                    ? "Lighting " + lit + " " + cost + ", " + strategy() + "."
                                    : "No channel in " + live + " has a margin even before " + lit + " is lit, "
                                            + strategy() + ".")
                    .then(rate())
                    .then(Optional.of(-upgrade.meanwhileDb())
                            .filter(db -> db > LEAST_DB
                                    && asked.rank().isEmpty()
                                    && db < lossDb(PathChange::untouchedLossDb) - 2 * LEAST_DB)
                            .map(db -> "Retuning each link as it is lit holds the loss to " + Words.db(db) + "."));
        }
        long untouched = count(InService::fallsUntouched);
        long retuned = count(InService::fallsRetuned);
        long all = count(each -> !each.failsBefore());
        String deciding = untouched + retuned == 0
                ? (all == 1 ? "1 channel keeps its" : all + " channels keep their") + " margin when " + lit
                        + " is lit, and none loses it, " + strategy() + "."
                : "Lighting " + lit + " puts " + untouched + " of " + Numbers.count(all, "channel") + litToday()
                        + " under their margin, " + strategy() + "; after retuning, "
                        + (retuned == 0 ? "none" : retuned) + ".";
        long meanwhile = upgrade.channels().stream()
                .filter(each -> each.atRisk() && each.meanwhileDb() < 0)
                .count();
        long already = count(InService::failsBefore);
        return new Verdict(deciding)
                .then(Optional.of(already)
                        .filter(n -> n > 0)
                        .map(n -> "Another " + (n == 1 ? "lacks" : n + " lack") + " it with " + live + " alone."))
                .then(
                        untouched + retuned + meanwhile == 0
                                ? Optional.empty()
                                : Optional.of("Retuning link by link, "
                                        + (meanwhile == 0
                                                ? "none dips"
                                                : meanwhile + (meanwhile == 1 ? " dips" : " dip"))
                                        + " under it meanwhile."))
                .then(hardestHit.map(path -> "It " + cost + "."))
                .then(rate());
    }

    /** A designed carrier can still be changed on paper, so the channels that carry traffic are counted apart. */
    private String litToday() {
        long existing = count(each -> !each.designed() && !each.failsBefore());
        return existing == 0 || count(each -> each.designed() && !each.failsBefore()) == 0
                ? ""
                : " (" + count(each -> !each.designed() && each.fallsUntouched()) + " of " + existing + " lit today)";
    }

    private static String cost(double lossDb, String upTo) {
        return lossDb < LEAST_DB ? "nothing" : upTo + Words.db(lossDb);
    }

    private Optional<String> rate() {
        List<Upgrade.Closing> closing = asked.rank()
                .filter(rank -> !upgrade.closing().isEmpty())
                .map(rank -> upgrade.closing().subList(rank - 1, rank))
                .orElse(upgrade.closing());
        double all = (double) closing.size() * upgrade.livePlan().size();
        Function<ToIntFunction<Upgrade.Closing>, String> share =
                state -> Words.percent(closing.stream().mapToInt(state).sum() / all);
        return asked.rateGbps()
                .filter(gbps -> !closing.isEmpty())
                .map(gbps -> Words.rate(gbps) + " closes on " + share.apply(Upgrade.Closing::before)
                        + " of channels before, " + share.apply(Upgrade.Closing::untouched) + " untouched, "
                        + share.apply(Upgrade.Closing::retuned) + " retuned.");
    }

    private List<String> reasons() {
        List<String> reasons = new ArrayList<>();
        named("Untouched, these fall under their margin: ", InService::fallsUntouched)
                .ifPresent(reasons::add);
        named(
                        "These are under it once retuned, and need a slower mode, another slot or a regenerator first: ",
                        InService::fallsRetuned)
                .ifPresent(reasons::add);
        long waiting = count(
                each -> each.designed() && each.failsBefore() && each.exposure().retunedDb() >= 0);
        if (waiting > 0) {
            reasons.add("The design counts on " + lit + " being lit and retuned: until then " + waiting
                    + " of its carriers' segments in " + live + (waiting == 1 ? " does" : " do") + " not close.");
        }
        if (count(each -> each.designed() && each.fallsRetuned()) > 0
                && asked.bands().lit().stream()
                        .anyMatch(
                                band -> !asked.scenario().settings().band(band).on())) {
            reasons.add("A design that is made with " + lit + " on leaves room for it.");
        }
        hardestHit
                .filter(path -> path.untouchedLossDb() >= LEAST_DB)
                .ifPresent(path -> reasons.add("The hardest hit is the channel at "
                        + Numbers.fixed(upgrade.livePlan().frequencyThz(path.hardestHit(path.untouchedDb())), 3)
                        + " THz over " + path.before().label(topology) + "."));
        reasons.add("Untouched, " + lit + " is lit in full on every link while the amplifiers of " + live
                + " hold their gains, so what Raman scattering takes or gives adds up span by span."
                + " Retuned, all bands are set anew.");
        if (asked.variant().strategy() == Strategy.AS_BUILT) {
            reasons.add("As built optimizes nothing: retuning restores the launch powers as built, an amplifier that"
                    + " holds a gain keeps it, and a band with no powers takes FLP's. To optimize, run it under FLP or"
                    + " FRP, set today by As built.");
        } else if (asked.scenario().hasAsBuilt() && asked.before() != Strategy.AS_BUILT) {
            reasons.add("Before is the network as " + asked.before().label()
                    + " would set it. To start from its own settings, have it set today by As built.");
        }
        reasons.add("The steps light one link at a time, and retune it before the next. "
                + (upgrade.hasMargins()
                        ? "Their order is chosen for the least margin, which is "
                                + Numbers.fixed(upgrade.meanwhileDb(), 2) + " dB at its lowest."
                        : "Their order keeps the greatest loss small. Give existing channels or demands to see which"
                                + " fall under their margin."));
        if (asked.rateGbps().isEmpty() && count(InService::assumed) > 0) {
            reasons.add(
                    "An existing channel with no listed mode is taken to run the fastest mode that fits its slot and closes before."
                            + " One that runs slower has more margin: give its rate to check that.");
        }
        return reasons;
    }

    private Optional<String> named(String opening, Predicate<InService> which) {
        List<InService> found = upgrade.channels().stream()
                .map(Upgrade.Channel::load)
                .filter(which)
                .toList();
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(opening + Phrases.joined(found, NAMED, "; ", InService::name) + ".");
    }

    private List<Answer.Tile> tiles() {
        List<Answer.Tile> tiles = new ArrayList<>();
        hardestHit.ifPresent(path -> {
            tiles.add(new Answer.Tile(
                    Numbers.fixed(lossDb(PathChange::untouchedLossDb), 1),
                    "dB",
                    "most lost untouched",
                    GSNR,
                    Pick.OfPath.of(path.before().route())));
            tiles.add(new Answer.Tile(
                    Numbers.fixed(lossDb(PathChange::retunedLossDb), 1), "dB", "most lost retuned", BANDS));
        });
        if (upgrade.hasMargins()) {
            tiles.add(new Answer.Tile(
                    String.valueOf(upgrade.channels().stream()
                            .filter(Upgrade.Channel::atRisk)
                            .count()),
                    "of " + count(each -> !each.failsBefore()),
                    "channels at risk",
                    CHANNELS));
            tiles.add(new Answer.Tile(Numbers.signed(upgrade.meanwhileDb(), 2), "dB", "least margin meanwhile", STEPS));
        } else if (hardestHit.isPresent()) {
            tiles.add(new Answer.Tile(
                    Numbers.fixed(Math.max(0, -upgrade.meanwhileDb()), 1), "dB", "most lost link by link", STEPS));
        }
        tiles.add(new Answer.Tile(
                String.valueOf(upgrade.steps().stream()
                        .mapToLong(step -> UpgradeTables.amplifiers(step, false))
                        .sum()),
                "amplifiers",
                "to retune in " + live,
                CHANGES));
        return tiles;
    }

    private String subject() {
        return "lighting " + lit + " beside " + live + " " + strategy() + ", "
                + Assumptions.describe(asked.scenario().settings());
    }

    private Figure gsnr(PathChange path) {
        ChannelPlan plan = upgrade.livePlan();
        double[] thz = plan.frequenciesThz();
        List<Integer> nodes = path.before().route().nodes();
        String ends = topology.label(nodes.get(0), nodes.get(nodes.size() - 1));
        return new Figure(
                GSNR,
                "GSNR, " + ends + ", path " + path.before().rank(),
                "On " + subject(),
                new Lines(
                        new Axis.Frequency(plan),
                        Axis.of("GSNR", "dB", 2),
                        List.of(
                                new Series("Before", Pen.other(0), thz, path.beforeDb()),
                                new Series("Untouched", Pen.other(1), thz, path.untouchedDb()),
                                new Series("Retuned", Pen.other(2), thz, path.retunedDb()))));
    }

    private Figure margins() {
        List<WorkOrder.Turn> turns = upgrade.steps().stream()
                .map(Upgrade.Step::turn)
                .filter(turn -> turn.limiting() >= 0)
                .toList();
        double[] untouchedDb =
                turns.stream().mapToDouble(WorkOrder.Turn::untouchedDb).toArray();
        double[] retunedDb =
                turns.stream().mapToDouble(WorkOrder.Turn::retunedDb).toArray();
        double[] steps = IntStream.rangeClosed(1, turns.size()).asDoubleStream().toArray();
        String amount = upgrade.hasMargins() ? "Least margin" : "GSNR change";
        Axis.Numeric axis = Axis.of(amount, "dB", 2);
        return new Figure(
                "upgrade-order",
                amount + ", link by link",
                "On " + subject(),
                turns.size() <= NAMED
                        ? new Bars(
                                Axis.Names.links(
                                        topology,
                                        "Links, in the order of the work",
                                        turns.stream()
                                                .map(turn -> topology.link(turn.linkId()))
                                                .toList()),
                                axis,
                                List.of(
                                        new Bars.Group("Untouched", Pen.other(1), untouchedDb),
                                        new Bars.Group("Retuned", Pen.other(2), retunedDb)),
                                Bars.Layout.UPRIGHT)
                        : new Lines(
                                Axis.of("Step", "", 0),
                                axis,
                                List.of(
                                        new Series("Untouched", Pen.other(1), steps, untouchedDb),
                                        new Series("Retuned", Pen.other(2), steps, retunedDb)),
                                List.of(new Lines.Rule("", 0))));
    }
}
