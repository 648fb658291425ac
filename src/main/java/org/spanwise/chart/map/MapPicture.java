package org.spanwise.chart.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Span;

/** Draws a map, layer by layer. The window and the files share it, and differ only in their {@link Pen}. */
public final class MapPicture {
    private static final double LEAST_TICK_GAP = 5;
    private static final int MOST_DETAILED_LINKS = 1500;
    private static final int MOST_LABEL_TRIES = 400;
    private static final int LONGEST_LABEL = 24;

    private final Pen pen;
    private final MapLayout layout;
    private final Viewport view;
    private final MapStyle style;
    private final Palette palette;
    private final @Nullable ColorScale scale;
    private final int[] nodes;
    /** Shrinks the marks as the map grows crowded. */
    private final double size;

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
        MapPicture picture = new MapPicture(pen, layout, style);
        Legend legend = new Legend(pen, picture.view, picture.palette);
        picture.drawGround();
        picture.drawLinks(maxSpanKm);
        picture.drawNodes();
        picture.drawLabels(legend.place());
        legend.draw(picture.scale);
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
        for (Arc arc : layout.arcs()) {
            if (style.litLinks().contains(arc.link().id())) {
                lit.add(arc);
            } else {
                drawLink(arc, maxSpanKm);
            }
        }
        lit.forEach(arc -> arc.draw(
                pen,
                Palette.faded(palette.accent(), 0.75),
                3 + 5 * size,
                !arc.link().inService()));
        lit.forEach(arc -> drawLink(arc, maxSpanKm));
    }

    private void drawLink(Arc arc, double maxSpanKm) {
        Link link = arc.link();
        int color = scale == null || !link.inService() ? palette.link() : scale.color(link.id(), palette);
        arc.draw(pen, color, (link.inService() ? 2.2 : 1.4) * size, !link.inService());
        List<Span> spans = link.spansWithin(maxSpanKm);
        if (isDetailed() && arc.length() / spans.size() >= LEAST_TICK_GAP) {
            double dx = arc.normalX() * (1 + 2.5 * size);
            double dy = arc.normalY() * (1 + 2.5 * size);
            double km = 0;
            for (Span span : spans.subList(0, spans.size() - 1)) {
                km += span.lengthKm();
                double x = arc.x(km / link.lengthKm());
                double y = arc.y(km / link.lengthKm());
                if (view.contains(x, y)) {
                    pen.segment(x - dx, y - dy, x + dx, y + dy, color, 1);
                }
            }
        }
    }

    private void drawNodes() {
        for (int i : nodes) {
            if (isLit(i)) {
                pen.disc(layout.x(i), layout.y(i), 3 + 6.5 * size, Palette.faded(palette.accent(), 0.75));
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
        Set<Integer> litEnds = new HashSet<>(style.litNodes());
        for (Arc arc : layout.arcs()) {
            if (isDetailed()) {
                placer.avoid(arc);
            }
            if (style.litLinks().contains(arc.link().id())) {
                litEnds.add(arc.link().from());
                litEnds.add(arc.link().to());
            }
        }
        int[] degrees = layout.topology().degrees();
        List<Integer> ranked = Arrays.stream(nodes)
                .boxed()
                .sorted(Comparator.comparing((Integer i) -> !litEnds.contains(node(i).id()))
                        .thenComparing(i -> !node(i).core())
                        .thenComparing(i -> -degrees[i]))
                .toList();
        IntPredicate major = i -> node(i).core() || litEnds.contains(node(i).id());
        for (int i : ranked) {
            if (major.test(i)) {
                placer.block(mark(i));
            } else {
                placer.shun(mark(i));
            }
        }
        // The names that matter most may cover a transit node if they must; the others may cover none.
        int[] majors = Arrays.stream(nodes).filter(major).toArray();
        ranked.stream()
                .limit(MOST_LABEL_TRIES)
                .forEach(i -> drawLabel(placer, i, major.test(i), major.test(i) ? majors : nodes));
    }

    private LabelPlacer.Place mark(int i) {
        double half = 3 * size;
        return new LabelPlacer.Place(layout.x(i) - half, layout.y(i) - half, 2 * half, 2 * half);
    }

    private void drawLabel(LabelPlacer placer, int i, boolean major, int[] rivals) {
        Node node = node(i);
        String name = node.name().replaceAll("\\s", " ");
        String text = name.codePointCount(0, name.length()) > LONGEST_LABEL
                ? name.substring(0, name.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…"
                : name;
        placer.place(
                        layout.x(i),
                        layout.y(i),
                        3 + 4 * size,
                        pen.textWidth(text, node.core()) + 2,
                        major,
                        place -> isNearest(place, i, rivals))
                .ifPresent(place -> {
                    int ground = view.geographic() ? palette.land() : palette.paper();
                    pen.box(place.x(), place.y(), place.width(), place.height(), Palette.faded(ground, 0.6));
                    pen.text(
                            text,
                            place.x() + 1,
                            place.y() + 9.5,
                            node.core() || isLit(i) ? palette.ink() : palette.quiet(),
                            node.core());
                });
    }

    /** A name that lay nearer to another node would be read as that node's. */
    private boolean isNearest(LabelPlacer.Place place, int i, int[] rivals) {
        double own = place.distanceSquared(layout.x(i), layout.y(i));
        return Arrays.stream(rivals).allMatch(other -> place.distanceSquared(layout.x(other), layout.y(other)) >= own);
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
