package org.spanwise.io;

import java.util.Arrays;
import java.util.List;
import org.spanwise.model.Choice;

/** What a column of a list of links, nodes or demands holds. */
public enum ColumnRole implements Choice {
    FROM("From", "The node at one end.", ListKind.LINKS, ListKind.DEMANDS),
    TO("To", "The node at the other end.", ListKind.LINKS, ListKind.DEMANDS),
    LENGTH("Length", "The length of the link.", ListKind.LINKS),
    CABLE("Cable", "A name that tells parallel links apart.", ListKind.LINKS),
    SPANS("Span lengths", "The length of each span, split by semicolons.", ListKind.LINKS),
    SPAN_LOSSES("Span losses", "The measured loss of each span in dB, split by semicolons.", ListKind.LINKS),
    LOSS("Total loss", "The link's measured loss in dB, which is shared over its spans by length.", ListKind.LINKS),
    ATTENUATION("Loss per km", "The measured dB/km, splices included.", ListKind.LINKS),
    FIBER("Fiber type", "Such as G.652, SMF-28, G.654, G.655 or LEAF.", ListKind.LINKS),
    IN_SERVICE("In service", "Yes or no, or a status such as active or decommissioned.", ListKind.LINKS),
    SPAN_COUNT("Number of spans", "Cuts the link into that many equal spans.", ListKind.LINKS),
    SITES(
            "Amplifier sites",
            "The names of the sites between the spans, split by semicolons, or their number.",
            ListKind.LINKS),
    INPUT_LOSS("Input loss", "The loss before each span's fiber, in dB.", ListKind.LINKS),
    OUTPUT_LOSS("Output loss", "The loss after each span's fiber, in dB.", ListKind.LINKS),
    NOISE_FIGURE_L("Noise figure L", "The link's own noise figure in the L band.", ListKind.LINKS),
    NOISE_FIGURE_C("Noise figure C", "The link's own noise figure in the C band.", ListKind.LINKS),
    NOISE_FIGURE_S("Noise figure S", "The link's own noise figure in the S band.", ListKind.LINKS),
    FROM_TYPE("From site type", "What the first node is, such as ROADM, ILA or splice.", ListKind.LINKS),
    TO_TYPE("To site type", "What the second node is.", ListKind.LINKS),
    FROM_LATITUDE("From latitude", "Where the first node is.", ListKind.LINKS),
    FROM_LONGITUDE("From longitude", "Where the first node is.", ListKind.LINKS),
    TO_LATITUDE("To latitude", "Where the second node is.", ListKind.LINKS),
    TO_LONGITUDE("To longitude", "Where the second node is.", ListKind.LINKS),
    DUCTS("Ducts", "The ducts that the link runs in, split by semicolons.", ListKind.LINKS),
    NAME("Name", "The name of the node, or of the demand.", ListKind.NODES, ListKind.DEMANDS),
    ID("Id", "What the links call the node, if not by its name.", ListKind.NODES),
    SITE_TYPE("Site type", "Such as ROADM, ILA or splice.", ListKind.NODES),
    LATITUDE("Latitude", "In degrees.", ListKind.NODES),
    LONGITUDE("Longitude", "In degrees.", ListKind.NODES),
    X("X", "East, on a drawing.", ListKind.NODES),
    Y("Y", "North, on a drawing.", ListKind.NODES),
    CORE("Core", "Yes for a node that adds and drops traffic.", ListKind.NODES),
    POPULATION("Population", "Weighs a core node's traffic.", ListKind.NODES),
    REGENERATORS("Regenerators", "No for a node at which nothing may be regenerated.", ListKind.NODES),
    RATE("Rate", "Such as 400, 400G or 4x100G.", ListKind.DEMANDS),
    QUANTITY("Quantity", "How many demands of that rate the row stands for.", ListKind.DEMANDS),
    PROTECTION("Protection", "None, 1+R, 1+1 or 1+1+R.", ListKind.DEMANDS),
    LATENCY("Latency limit", "The longest one-way delay, in ms.", ListKind.DEMANDS),
    YEAR("Year", "When the demand starts: 1, 2, 3 and so on, or a calendar year.", ListKind.DEMANDS),
    EQUALIZERS(
            "Equalizers",
            "Yes or no for each amplifier site. A link may also give the sites' names, or the spans that they follow.",
            ListKind.LINKS,
            ListKind.NODES),
    LEASE(
            "Lease a year",
            "What the fiber pair costs in a year. The heading or the cell may name the currency.",
            ListKind.LINKS),
    PMD("PMD", "The measured total, in ps.", ListKind.LINKS),
    GROWTH("Growth", "The demand's own growth, in percent a year.", ListKind.DEMANDS),
    AVAILABILITY("Availability", "What the demand must reach, in percent.", ListKind.DEMANDS),
    CUTS("Cuts a year", "How often the whole link is cut.", ListKind.LINKS),
    REPAIR("Repair time", "How long a cut takes to mend, in hours.", ListKind.LINKS);

    /** In place of a column: read none for this role, whatever the headings say. */
    public static final int NONE = -1;

    /** What a list's rows are. */
    public enum ListKind {
        LINKS,
        NODES,
        DEMANDS
    }

    private final String label;
    private final String help;
    private final List<ListKind> lists;

    ColumnRole(String label, String help, ListKind... lists) {
        this.label = label;
        this.help = help;
        this.lists = List.of(lists);
    }

    /** The roles that such a list can have. */
    public static List<ColumnRole> of(ListKind list) {
        return Arrays.stream(values()).filter(role -> role.lists.contains(list)).toList();
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String help() {
        return help;
    }
}
