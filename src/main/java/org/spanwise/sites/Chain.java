package org.spanwise.sites;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.spanwise.model.Link;
import org.spanwise.model.Topology;

/** Links end to end, each starting where the last one ended, with a node of two links at each joint. */
record Chain(List<Link> links) {
    /** The chains through these nodes. Where one would end at its own start, a node on it stays, by preference a core node. */
    static List<Chain> through(Topology topology, Set<Integer> joints) {
        Map<Integer, List<Link>> at = linksByNode(topology);
        Set<Integer> open = new LinkedHashSet<>(joints);
        List<Chain> chains = new ArrayList<>();
        while (!open.isEmpty()) {
            Chain chain = around(open.iterator().next(), at, open);
            if (chain.start() == chain.end()) {
                List<Integer> inner = chain.joints();
                open.remove(inner.stream()
                        .filter(id -> topology.node(id).core())
                        .findFirst()
                        .orElse(inner.get(inner.size() / 2)));
            } else {
                chain.joints().forEach(open::remove);
                chains.add(chain);
            }
        }
        return chains;
    }

    static Map<Integer, List<Link>> linksByNode(Topology topology) {
        Map<Integer, List<Link>> at = new HashMap<>();
        for (Link link : topology.links()) {
            at.computeIfAbsent(link.from(), id -> new ArrayList<>()).add(link);
            at.computeIfAbsent(link.to(), id -> new ArrayList<>()).add(link);
        }
        return at;
    }

    private static Chain around(int node, Map<Integer, List<Link>> at, Set<Integer> open) {
        List<Link> back = walk(Objects.requireNonNull(at.get(node)).get(0).startingAt(node), at, open);
        Link last = back.get(back.size() - 1);
        Chain chain = new Chain(walk(last.startingAt(last.to()), at, open));
        // The oldest link keeps its direction.
        Link oldest = Collections.min(chain.links, Comparator.comparingInt(Link::id));
        return at.getOrDefault(oldest.from(), List.of()).contains(oldest)
                ? chain
                : new Chain(walk(chain.last().startingAt(chain.end()), at, open));
    }

    private static List<Link> walk(Link first, Map<Integer, List<Link>> at, Set<Integer> open) {
        List<Link> links = new ArrayList<>(List.of(first));
        Link link = first;
        while (open.contains(link.to()) && link.to() != first.from()) {
            List<Link> two = Objects.requireNonNull(at.get(link.to()));
            link = two.get(two.get(0).id() == link.id() ? 1 : 0).startingAt(link.to());
            links.add(link);
        }
        return links;
    }

    private Link last() {
        return links.get(links.size() - 1);
    }

    int start() {
        return links.get(0).from();
    }

    int end() {
        return last().to();
    }

    List<Integer> joints() {
        return links.stream().skip(1).map(Link::from).toList();
    }
}
