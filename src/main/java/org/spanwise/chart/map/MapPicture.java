package org.spanwise.chart.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.AmplifierSite;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;

/** Draws a map, layer by layer. The window and the files share it, and differ only in their {@link Pen}. */
public final class MapPicture {
    private static final double LEAST_TICK_GAP = 5;
    private static final int MOST_DETAILED_LINKS = 1500;
    private static final double KEY_Y = 16;
    /** A violet that shows on both grounds. */
    private static final int PROTECTION = 0xffa371f7;

    private static final int CUT = 0xffe5484d;

    private final Pen pen;
    private final MapLayout layout;
    private final Viewport view;
    private final MapStyle style;
    private final Palette palette;
    private final @Nullable ColorScale scale;
    private final int[] nodes;
    private final List<MapLabels.Mark> namedSites = new ArrayList<>();
    /** Shrinks the marks as the map grows crowded. */
    private final double size;

    private record Weighted(Arc arc, double weight) {}

    private MapPicture(Pen pen, MapLayout layout, MapStyle style) {
        this.pen = pen;
        this.layout = layout;
        this.style = style;
        view = layout.view();
        palette = style.dark() ? Palette.DARK : Palette.LIGHT;
        LinkMetric metric = style.metric();
        scale = metric == null || metric.byLinkId().isEmpty() ? null : ColorScale.of(metric);
        nodes = layout.nodesInView();
        double[] lengths =
                layout.arcs().stream().mapToDouble(Arc::length).sorted().toArray();
        double room = Math.sqrt(view.width() * view.height() / Math.max(1, nodes.length));
        double spacing = lengths.length == 0 ? room : Math.min(room, 2 * lengths[lengths.length / 2]);
        size = Math.max(0.4, Math.min(1.1, spacing / 45));
    }

    /** The maximum span places the amplifier sites of links with automatic spans. */
    public static void draw(Pen pen, MapLayout layout, double maxSpanKm, MapStyle style) {
        draw(pen, layout, maxSpanKm, List.of(), style);
    }

    /** The settings also say which spans are pumped. */
    public static void draw(Pen pen, MapLayout layout, Settings settings, MapStyle style) {
        draw(
                pen,
                layout,
                settings.get(Setting.MAX_SPAN_KM),
                layout.arcs().stream()
                        .flatMap(arc -> PumpMarks.on(arc, settings).stream())
                        .toList(),
                style);
    }

    private static void draw(Pen pen, MapLayout layout, double maxSpanKm, List<Arc.Spot> pumps, MapStyle style) {
        MapPicture picture = new MapPicture(pen, layout, style);
        Legend legend = new Legend(pen, picture.view, picture.palette);
        picture.drawGround();
        picture.drawLinks(maxSpanKm);
        pumps.stream()
                .filter(spot -> picture.view.contains(spot.x(), spot.y()))
                .forEach(spot -> PumpMarks.draw(pen, picture.palette, spot.x(), spot.y(), picture.size));
        picture.drawNodes();
        picture.drawLabels(legend.place());
        picture.drawCuts();
        legend.draw(
                picture.scale,
                Arrays.stream(picture.nodes)
                        .anyMatch(i -> style.regeneratesAt(picture.node(i).id())),
                !pumps.isEmpty());
        picture.drawServiceKey();
    }

    private void drawGround() {
        pen.box(0, 0, view.width(), view.height(), view.geographic() ? palette.sea() : palette.paper());
        if (view.geographic()) {
            Land.draw(pen, view, palette);
            return;
        }
        double step = Legend.roundStep(60 / view.scale()) * view.scale();
        for (double x = view.screenX(0) % step; x < view.width(); x += step) {
            pen.box(Math.floor(x), 0, 1, view.height(), palette.grid());
        }
        for (double y = view.screenY(0) % step; y < view.height(); y += step) {
            pen.box(0, Math.floor(y), view.width(), 1, palette.grid());
        }
    }

    private void drawLinks(double maxSpanKm) {
        List<Arc> lit = new ArrayList<>();
        // Those that matter most are drawn last, and so lie on top.
        List<Weighted> links = new ArrayList<>();
        layout.arcs().forEach(arc -> links.add(new Weighted(arc, weight(arc.link()))));
        links.sort(Comparator.comparingDouble(Weighted::weight));
        for (Weighted each : links) {
            if (style.litLinks().contains(each.arc.link().id())) {
                lit.add(each.arc);
            } else {
                drawLink(each.arc, each.weight, maxSpanKm);
            }
        }
        lit.forEach(arc -> arc.draw(
                pen,
                Palette.faded(glow(arc.link()), 0.75),
                3 + 5 * size,
                !arc.link().inService()));
        lit.forEach(arc -> drawLink(arc, weight(arc.link()), maxSpanKm));
    }

    private int glow(Link link) {
        return style.isCut(link.id())
                ? CUT
                : style.protectionLinks().contains(link.id()) ? PROTECTION : palette.accent();
    }

    /** A cross on each, so that a short link shows, and color is not the only sign. */
    private void drawCuts() {
        layout.arcs().stream()
                .filter(arc -> style.isCut(arc.link().id()))
                .map(arc -> arc.at(0.5))
                .forEach(spot -> {
                    drawCross(spot.x(), spot.y(), palette.paper(), 6);
                    drawCross(spot.x(), spot.y(), CUT, 3);
                });
    }

    private void drawCross(double x, double y, int color, double width) {
        pen.segment(x - 6, y - 6, x + 6, y + 6, color, width);
        pen.segment(x - 6, y + 6, x + 6, y - 6, color, width);
    }

    private double weight(Link link) {
        return scale == null || !link.inService() ? -1 : scale.weight(link.id());
    }

    private void drawLink(Arc arc, double weight, double maxSpanKm) {
        Link link = arc.link();
        int color = weight < 0 ? palette.link() : palette.rampAt(weight);
        double width =
                weight >= 0 ? 1 + (0.4 + 3.2 * weight) * size : (link.inService() && scale == null ? 2.2 : 1.4) * size;
        arc.draw(pen, color, width, !link.inService());
        if (isDetailed() && arc.length() / link.spansWithin(maxSpanKm).size() >= LEAST_TICK_GAP) {
            drawSites(arc, arc.sites(maxSpanKm), color, width / 2 + 0.6 + 1.8 * size);
        }
    }

    private void drawSites(Arc arc, List<Arc.Spot> spots, int color, double reach) {
        for (Arc.Spot spot : spots) {
            if (view.contains(spot.x(), spot.y())) {
                double dx = spot.normalX() * reach;
                double dy = spot.normalY() * reach;
                pen.segment(spot.x() - dx, spot.y() - dy, spot.x() + dx, spot.y() + dy, color, 1);
            }
        }
        for (AmplifierSite site : arc.link().plant().sites()) {
            Arc.Spot spot = spots.get(site.afterSpan());
            if (view.contains(spot.x(), spot.y())) {
                namedSites.add(new MapLabels.Mark(site.name(), spot.x(), spot.y(), false, palette.quiet()));
            }
        }
    }

    private void drawNodes() {
        for (MapLabels.Mark site : namedSites) {
            double half = 1 + 3 * size;
            pen.polygon(
                    new double[] {site.x() - half, site.x() + half, site.x()},
                    new double[] {site.y() + 0.7 * half, site.y() + 0.7 * half, site.y() - 1.1 * half},
                    3,
                    palette.quiet());
        }
        for (int i : nodes) {
            if (isLit(i)) {
                pen.disc(layout.x(i), layout.y(i), 3 + 6.5 * size, Palette.faded(palette.accent(), 0.75));
            }
        }
        for (int i : nodes) {
            if (style.regeneratesAt(node(i).id())) {
                drawRegenerator(pen, palette, layout.x(i), layout.y(i), 3 + (node(i).core() ? 9 : 5) * size);
            }
        }
        for (boolean core : new boolean[] {false, true}) {
            for (int i : nodes) {
                if (node(i).core() == core) {
                    drawNode(pen, palette, layout.x(i), layout.y(i), core, size);
                }
            }
        }
    }

    /** A diamond behind its node. */
    static void drawRegenerator(Pen pen, Palette palette, double x, double y, double half) {
        pen.polygon(
                new double[] {x - half, x, x + half, x},
                new double[] {y, y - half, y, y + half},
                4,
                palette.regenerator());
    }

    /** Tells the two routes of a protected service apart, or a cut from its detours. */
    private void drawServiceKey() {
        Map<String, Integer> key = new LinkedHashMap<>();
        if (style.cut() != null) {
            key.put("Cut", CUT);
        } else if (!style.protectionLinks().isEmpty()) {
            key.put("Working", palette.accent());
        }
        if (!style.protectionLinks().isEmpty()) {
            key.put(style.cut() == null ? "Protection" : "Restoration", PROTECTION);
        }
        double x = 12;
        for (Map.Entry<String, Integer> entry : key.entrySet()) {
            pen.box(x - 4, KEY_Y - 10, 30 + pen.textWidth(entry.getKey(), false), 20, palette.paper());
            pen.box(x, KEY_Y - 3, 16, 6, Palette.faded(entry.getValue(), 0.75));
            pen.text(entry.getKey(), x + 20, KEY_Y + 4, palette.ink(), false);
            x += 30 + pen.textWidth(entry.getKey(), false);
        }
    }

    /** A core node is a solid square, and any other a ring. */
    static void drawNode(Pen pen, Palette palette, double x, double y, boolean core, double size) {
        if (core) {
            double half = 4 * size;
            pen.box(x - half - 1, y - half - 1, 2 * half + 2, 2 * half + 2, palette.paper());
            pen.box(x - half, y - half, 2 * half, 2 * half, palette.ink());
        } else {
            pen.disc(x, y, 3.4 * size, palette.quiet());
            if (size > 0.5) {
                pen.disc(x, y, 2.2 * size, palette.paper());
            }
        }
    }

    private void drawLabels(LabelPlacer.Place legend) {
        LabelPlacer placer = new LabelPlacer(view);
        placer.block(legend);
        if (isDetailed()) {
            layout.arcs().forEach(placer::avoid);
        }
        new MapLabels(pen, layout, style, palette, size, placer).draw(nodes, namedSites, scale);
    }

    private boolean isDetailed() {
        return layout.arcs().size() <= MOST_DETAILED_LINKS;
    }

    private boolean isLit(int i) {
        return style.litNodes().contains(node(i).id());
    }

    private Node node(int index) {
        return layout.topology().nodes().get(index);
    }
}
