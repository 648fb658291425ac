package org.spanwise.design.internal.state;

import java.util.List;
import org.spanwise.design.internal.reach.ReachModel;

/** How many channels use each thing that channels share: a band of a link, and a node's add/drop ports in a band. All go by index. */
public final class EquipmentUse {
    private final int[][] channels;
    private final int[] litBands;
    private final int[][] ports;

    /** With only the existing channels. */
    public EquipmentUse(ReachModel model, List<ExistingChannel> existing) {
        channels = new int[model.graph().linkCount()][model.bandCount()];
        litBands = new int[channels.length];
        ports = new int[model.graph().topology().nodes().size()][model.bandCount()];
        for (ExistingChannel channel : existing) {
            channel.links().forEach(link -> addChannels(link, channel.band(), 1));
            addPorts(channel.fromNode(), channel.band(), 1);
            addPorts(channel.toNode(), channel.band(), 1);
        }
    }

    /** A negative count takes channels away. */
    public void addChannels(int link, int band, int count) {
        litBands[link] -= isLit(link, band) ? 1 : 0;
        channels[link][band] += count;
        litBands[link] += isLit(link, band) ? 1 : 0;
    }

    /** A negative count frees ports. */
    public void addPorts(int node, int band, int count) {
        ports[node][band] += count;
    }

    public boolean isLit(int link, int band) {
        return channels[link][band] > 0;
    }

    public int channels(int link, int band) {
        return channels[link][band];
    }

    /** In any band. */
    public boolean isLit(int link) {
        return litBands[link] > 0;
    }

    public int ports(int node, int band) {
        return ports[node][band];
    }
}
