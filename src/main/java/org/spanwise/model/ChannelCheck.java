package org.spanwise.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Takes lit channels one by one, and refuses those that leave their band, lack a link or overlap an earlier one. */
public final class ChannelCheck {
    private record Taken(LitChannel channel, String place) {}

    private final Scenario scenario;
    private final Map<Integer, List<Taken>> byLink = new HashMap<>();

    public ChannelCheck(Scenario scenario) {
        this.scenario = scenario;
    }

    /** The place, such as "Line 4", is for telling a later channel what it overlaps. */
    public void add(LitChannel channel, String place) {
        channel.bandIn(scenario.settings());
        List<Link> links = channel.route().linksIn(scenario.topology());
        for (Link link : links) {
            for (Taken taken : byLink.getOrDefault(link.id(), List.of())) {
                if (taken.channel.overlaps(channel)) {
                    throw new InputException("On " + scenario.topology().label(link) + " it overlaps the channel at "
                            + LitChannel.CENTER.format(taken.channel.centerThz()) + " (" + taken.place + ").");
                }
            }
        }
        links.forEach(link ->
                byLink.computeIfAbsent(link.id(), id -> new ArrayList<>()).add(new Taken(channel, place)));
    }
}
