package org.spanwise;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.spanwise.model.Band;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Position;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.Topology;

/** Small networks for tests. Nodes are named A, B, C, ... and have the ids 0, 1, 2, ... */
public final class Networks {
    private Networks() {}

    /** From links such as "AB 80", numbered from 0. All nodes are core nodes. */
    public static Topology topology(String... links) {
        List<Link> parsed = new ArrayList<>();
        for (String link : links) {
            parsed.add(Link.of(
                    parsed.size(), link.charAt(0) - 'A', link.charAt(1) - 'A', Double.parseDouble(link.substring(3))));
        }
        int count = parsed.stream()
                        .mapToInt(link -> Math.max(link.from(), link.to()))
                        .max()
                        .orElse(1)
                + 1;
        return new Topology(
                Coordinates.DRAWING,
                IntStream.range(0, count)
                        .mapToObj(id -> new Node(
                                id, Character.toString('A' + id), new Position(id * 100, id % 2 * 100), true, 0))
                        .toList(),
                parsed);
    }

    /** Under the published assumptions, with 40 runs. */
    public static Scenario scenario(String... links) {
        return Scenario.of(topology(links), Settings.PUBLISHED.with(Setting.RUNS, 40));
    }

    /** With one band, named C, of this many channels. */
    public static Scenario withChannels(Scenario scenario, int channels) {
        return scenario.withSettings(
                scenario.settings().withBands(List.of(new Band("C", 192, 0.075 * channels, 4.5, 35, true))));
    }

    /** Up to 8 nodes, with parallel links and parts cut off. */
    public static Scenario random(SplittableRandom random) {
        int nodes = random.nextInt(2, 9);
        return scenario(IntStream.range(0, random.nextInt(1, 3 * nodes))
                .mapToObj(n -> {
                    int from = random.nextInt(nodes);
                    return Character.toString('A' + from)
                            + Character.toString('A' + (from + random.nextInt(1, nodes)) % nodes) + " "
                            + 40 * random.nextInt(1, 30);
                })
                .toArray(String[]::new));
    }

    /** With the link as one span of 300 km, which no channel survives. */
    public static Scenario withDeadLink(Scenario scenario, int linkId) {
        return scenario.withTopology(
                scenario.topology().withLink(scenario.topology().link(linkId).withSpans(List.of(Span.of(300)))));
    }
}
