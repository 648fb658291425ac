package org.spanwise.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.graphstream.ui.layout.springbox.implementations.SpringBox;

/** A connected part of a network: its nodes' ids in order, and its links as springs. */
record Part(List<Integer> ids, List<Spring> springs) {
    private static final int SPREAD_STEPS = 40;

    /** Its points, lying flat with their box's corner at the origin, in units of the median link. */
    double[][] draw(boolean spread) {
        if (ids.size() == 1) {
            return new double[1][2];
        }
        double[][] xy = StressLayout.of(ids.size(), springs);
        if (spread) {
            spread(xy);
        }
        layFlat(xy);
        return xy;
    }

    /** GraphStream's repulsion parts the nodes that the lengths alone would pile up. */
    private void spread(double[][] xy) {
        SpringBox box = new SpringBox(false, new Random(1));
        long event = 0;
        for (int i = 0; i < xy.length; i++) {
            box.nodeAdded("part", event++, String.valueOf(i));
        }
        for (Spring spring : springs) {
            String id = spring.a() + "-" + spring.b();
            box.edgeAdded("part", event++, id, String.valueOf(spring.a()), String.valueOf(spring.b()), false);
            box.edgeAttributeAdded("part", event++, id, "layout.weight", spring.length());
        }
        for (int i = 0; i < xy.length; i++) {
            box.moveNode(String.valueOf(i), xy[i][0], xy[i][1], 0);
        }
        box.setForce(0.3);
        for (int step = 0; step < SPREAD_STEPS; step++) {
            box.compute();
        }
        for (int i = 0; i < xy.length; i++) {
            var position = box.getSpatialIndex().getParticle(String.valueOf(i)).getPosition();
            xy[i] = new double[] {position.x, position.y};
        }
    }

    /** Turns the principal axis level, since screens and pages are wide. */
    private static void layFlat(double[][] xy) {
        double meanX = Arrays.stream(xy).mapToDouble(p -> p[0]).average().orElse(0);
        double meanY = Arrays.stream(xy).mapToDouble(p -> p[1]).average().orElse(0);
        double cross = 0;
        double excess = 0;
        for (double[] p : xy) {
            cross += 2 * (p[0] - meanX) * (p[1] - meanY);
            excess += (p[0] - meanX) * (p[0] - meanX) - (p[1] - meanY) * (p[1] - meanY);
        }
        double angle = Math.atan2(cross, excess) / 2;
        double[] least = {Double.MAX_VALUE, Double.MAX_VALUE};
        for (double[] p : xy) {
            double x = p[0] * Math.cos(angle) + p[1] * Math.sin(angle);
            p[1] = p[1] * Math.cos(angle) - p[0] * Math.sin(angle);
            p[0] = x;
            least[0] = Math.min(least[0], p[0]);
            least[1] = Math.min(least[1], p[1]);
        }
        for (double[] p : xy) {
            p[0] -= least[0];
            p[1] -= least[1];
        }
    }
}
