package org.spanwise.chart.internal;

import java.util.List;
import java.util.Locale;
import org.jfree.data.Range;
import org.spanwise.chart.Pick;
import org.spanwise.io.table.Table;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Link;
import org.spanwise.model.Numbers;
import org.spanwise.model.Topology;
import org.spanwise.model.Units;

/** What runs along one side of a figure. */
public sealed interface Axis {
    /** The text beside the axis. */
    String heading();

    /** A place on the axis in words, for the readout. */
    String describe(double place);

    /** The columns that name a place in the figure's table. */
    List<Table.Column> columns();

    /** The cells under {@link #columns}. */
    List<Object> cells(double place);

    static Numeric of(String name, String unit, int decimals) {
        return new Numeric(new Table.Column(name, unit, decimals), Scale.PLAIN);
    }

    /** How an amount is placed and written. Money has separators between its thousands. */
    enum Scale {
        PLAIN,
        MONEY,
        LOGARITHMIC
    }

    /** An amount. On a logarithmic axis a value's place is its common logarithm. */
    record Numeric(Table.Column column, Scale scale) implements Axis {
        public Numeric log() {
            return new Numeric(column, Scale.LOGARITHMIC);
        }

        public boolean logarithmic() {
            return scale == Scale.LOGARITHMIC;
        }

        String digits(double value, int decimals) {
            return scale == Scale.MONEY && Math.abs(value) >= 1000
                    ? String.format(Locale.ROOT, "%,." + decimals + "f", value)
                    : Numbers.fixed(value, decimals);
        }

        public double place(double value) {
            return !logarithmic() ? value : value > 0 ? Math.log10(value) : Double.NaN;
        }

        public String show(double value) {
            return (digits(value, column.decimals()) + " " + column.unit()).strip();
        }

        /** A column of one series' values on this axis. */
        public Table.Column columnOf(String series) {
            return new Table.Column(series, column.unit(), column.decimals());
        }

        @Override
        public String heading() {
            return column.heading();
        }

        @Override
        public String describe(double place) {
            return column.name() + " " + show(place);
        }

        @Override
        public List<Table.Column> columns() {
            return List.of(column);
        }

        @Override
        public List<Object> cells(double place) {
            return List.of(place);
        }
    }

    /** The channels of a plan, placed at their frequency in THz.  */
    record Frequency(ChannelPlan plan) implements Axis {
        public Range range() {
            double half = plan.slotGhz() / 2000;
            return new Range(plan.frequencyThz(0) - half, plan.frequencyThz(plan.size() - 1) + half);
        }

        public Range range(ChannelPlan.Block band) {
            return new Range(band.lowerEdgeThz(), band.lowerEdgeThz() + band.size() * plan.slotGhz() / 1000);
        }

        /** The channel nearest to a frequency. */
        public int channelAt(double thz) {
            int best = 0;
            for (ChannelPlan.Block band : plan.blocks()) {
                int slot = (int) Math.floor((thz - band.lowerEdgeThz()) * 1000 / plan.slotGhz());
                int channel = band.first() + Math.max(0, Math.min(band.size() - 1, slot));
                if (Math.abs(plan.frequencyThz(channel) - thz) < Math.abs(plan.frequencyThz(best) - thz)) {
                    best = channel;
                }
            }
            return best;
        }

        public String bandAt(double thz) {
            for (ChannelPlan.Block band : plan.blocks()) {
                if (range(band).contains(thz)) {
                    return band.band();
                }
            }
            return plan.blockOf(channelAt(thz)).band();
        }

        @Override
        public String heading() {
            return "Frequency (THz)";
        }

        @Override
        public String describe(double thz) {
            return "Channel " + channelAt(thz) + " (" + bandAt(thz) + ")\n" + Numbers.fixed(thz, 3) + " THz · "
                    + Numbers.fixed(Units.toNm(thz), 2) + " nm";
        }

        @Override
        public List<Table.Column> columns() {
            return List.of(
                    Table.Column.text("Channel"),
                    Table.Column.text("Band"),
                    new Table.Column("Frequency", "THz", 4),
                    new Table.Column("Wavelength", "nm", 2));
        }

        @Override
        public List<Object> cells(double thz) {
            return List.of(channelAt(thz), bandAt(thz), thz, Units.toNm(thz));
        }
    }

    /**
     * Named things at the places 0, 1, 2 and so on.
     *
     * @param picks what each stands for on the map, or empty
     */
    record Names(String name, String heading, List<String> labels, List<? extends Pick> picks) implements Axis {
        public Names(String name, List<String> labels) {
            this(name, name, labels, List.of());
        }

        public static Names links(Topology topology, String heading, List<Link> links) {
            return new Names(
                    "Link",
                    heading,
                    links.stream().map(topology::label).toList(),
                    links.stream().map(link -> new Pick.OfLink(link.id())).toList());
        }

        public static Names bands(ChannelPlan plan) {
            return new Names(
                    "Band", plan.blocks().stream().map(ChannelPlan.Block::band).toList());
        }

        public Range range() {
            return new Range(-0.5, Math.max(1, labels.size()) - 0.5);
        }

        public int indexAt(double place) {
            return (int) Math.max(0, Math.min(labels.size() - 1, Math.round(place)));
        }

        @Override
        public String describe(double place) {
            return labels.get(indexAt(place));
        }

        @Override
        public List<Table.Column> columns() {
            return List.of(Table.Column.text(name));
        }

        @Override
        public List<Object> cells(double place) {
            return List.of(describe(place));
        }
    }
}
