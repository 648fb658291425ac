package org.spanwise.design.internal.failures;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.spanwise.design.Carrier;
import org.spanwise.model.Phrases;
import org.spanwise.model.internal.failures.Availabilities;
import org.spanwise.work.Job;

/**
 * What one or two failures do to a design.
 *
 * @param hits the services that have a carrier down or moved
 */
public record Outage(List<Element> elements, List<Playback.Hit> hits) {
    /** Every cut of a link or duct, and every node if nodes fail, the worst first. */
    public static List<Outage> singles(FailurePlan plan) {
        Playback playback = plan.playback();
        List<Element> all = plan.model().elements();
        return IntStream.range(0, all.size())
                .filter(n -> all.get(n).kind() != Element.Kind.AMPLIFIERS)
                .mapToObj(n -> new Outage(List.of(all.get(n)), playback.play(n, n)))
                .sorted(worstFirst())
                .toList();
    }

    /** Of the pairs of cuts that lose more together than either alone, so many of the worst. */
    public static List<Outage> worstDoubles(FailurePlan plan, int most, Job job) {
        Playback playback = plan.playback();
        List<Element> all = plan.model().elements();
        int count = plan.model().cuts().size();
        double[] aloneGbps = IntStream.range(0, count)
                .mapToDouble(n -> lostGbps(playback.play(n, n)))
                .toArray();
        double[] hitGbps =
                IntStream.range(0, count).mapToDouble(plan::gbpsHitBy).toArray();
        int[] order = IntStream.range(0, count)
                .boxed()
                .filter(plan::matters)
                .sorted(Comparator.comparingDouble(n -> -hitGbps[n]))
                .mapToInt(n -> n)
                .toArray();
        PriorityQueue<Outage> worst = new PriorityQueue<>(worstFirst().reversed());
        for (int i = 0; i < order.length; i++) {
            job.checkCancelled();
            int one = order[i];
            for (int j = i + 1; j < order.length; j++) {
                int other = order[j];
                // A pair loses no more than its two cuts hit.
                if (worst.size() == most
                        && hitGbps[one] + hitGbps[other] <= worst.element().lostGbps()) {
                    break;
                }
                Outage both = new Outage(
                        List.of(all.get(Math.min(one, other)), all.get(Math.max(one, other))),
                        playback.play(one, other));
                if (both.lostGbps() > Math.max(aloneGbps[one], aloneGbps[other])
                        && worst.add(both)
                        && worst.size() > most) {
                    worst.remove();
                }
            }
        }
        return worst.stream().sorted(worstFirst()).toList();
    }

    /** Of those that lose the same, the one that hits more traffic, and then the likelier. */
    private static Comparator<Outage> worstFirst() {
        return Comparator.<Outage>comparingDouble(outage -> -outage.lostGbps())
                .thenComparingDouble(outage -> -outage.hitGbps())
                .thenComparingDouble(outage -> -outage.minutesPerYear());
    }

    private static double lostGbps(List<Playback.Hit> hits) {
        double lost = 0;
        for (Playback.Hit hit : hits) {
            lost += hit.lostGbps();
        }
        return lost;
    }

    public double lostGbps() {
        return lostGbps(hits);
    }

    /** Of the services that it hits, whether or not they stay up. */
    public double hitGbps() {
        return hits.stream().mapToDouble(Playback.Hit::placedGbps).sum();
    }

    /** For which all its elements are down together. */
    public double minutesPerYear() {
        return elements.stream()
                .mapToDouble(Element::down)
                .reduce(Availabilities.MINUTES_PER_YEAR, (one, other) -> one * other);
    }

    /** Such as "Alba – Brae and duct River". */
    public String name() {
        return Phrases.list(elements, Element::name);
    }

    /** Those that are cut, by id. */
    public List<Integer> links() {
        return elements.stream()
                .flatMap(element -> element.links().stream())
                .distinct()
                .toList();
    }

    public List<Playback.Hit> dropped() {
        return hits.stream().filter(hit -> hit.lostGbps() > 0).toList();
    }

    public long restored() {
        return hits.stream().filter(Playback.Hit::isRestored).count();
    }

    public List<Carrier> detours() {
        return hits.stream().flatMap(hit -> hit.detours().stream()).toList();
    }
}
