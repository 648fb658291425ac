package org.spanwise.chart.map;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Numbers;

/** The strip along the foot of a map: the color scale, the symbols and a scale bar. */
final class Legend {
    private static final double HEIGHT = 36;
    private static final double EDGE = 8;
    private static final int RAMP_WIDTH = 72;

    private final Pen pen;
    private final Viewport view;
    private final Palette palette;
    private final double upper;
    private final double lower;

    Legend(Pen pen, Viewport view, Palette palette) {
        this.pen = pen;
        this.view = view;
        this.palette = palette;
        upper = view.height() - 22;
        lower = view.height() - 7;
    }

    LabelPlacer.Place place() {
        return new LabelPlacer.Place(0, view.height() - HEIGHT, view.width(), HEIGHT);
    }

    void draw(@Nullable ColorScale scale, boolean regenerators, boolean pumped) {
        pen.box(0, view.height() - HEIGHT, view.width(), HEIGHT, Palette.faded(palette.paper(), 0.86));
        double used = scale == null ? 0 : drawRamp(scale);
        if (regenerators) {
            MapPicture.drawRegenerator(pen, palette, used + 16, lower - 3.5, 5.5);
            used = write("Regenerators", used + 25, lower, palette.quiet());
        }
        drawSymbols(used, pumped);
        drawScaleBar(scale == null ? 0 : write(scale.metric().heading(), EDGE, upper, palette.ink()));
    }

    private double drawRamp(ColorScale scale) {
        double x = write(scale.leastText(), EDGE, lower, palette.quiet()) + 4;
        int width = scale.isFlat() ? 16 : RAMP_WIDTH;
        for (int i = 0; i < width; i += 2) {
            double weight = scale.weightOf(scale.least() + (scale.greatest() - scale.least()) * i / (width - 2.0));
            double height = 3 + 5 * weight;
            pen.box(x + i, lower - 3.5 - height / 2, Math.min(3, width - i), height, palette.rampAt(weight));
        }
        return scale.isFlat() ? x + width : write(scale.greatestText(), x + width + 4, lower, palette.quiet());
    }

    private void drawSymbols(double used, boolean pumped) {
        List<String> words = List.of("Core", "Transit", "Amplifier", "Pumps").subList(0, pumped ? 4 : 3);
        double x = view.width()
                - EDGE
                + 10
                - words.stream()
                        .mapToDouble(word -> pen.textWidth(word, false) + 24)
                        .sum();
        if (x > used + 8) {
            double y = lower - 3.5;
            MapPicture.drawNode(pen, palette, x + 5, y, true, 1);
            x = write(words.get(0), x + 14, lower, palette.quiet()) + 10;
            MapPicture.drawNode(pen, palette, x + 6, y, false, 1);
            x = write(words.get(1), x + 14, lower, palette.quiet()) + 10;
            pen.segment(x, y, x + 10, y, palette.link(), 2);
            pen.segment(x + 5, y - 3.5, x + 5, y + 3.5, palette.link(), 1);
            x = write(words.get(2), x + 14, lower, palette.quiet()) + 10;
            if (pumped) {
                PumpMarks.draw(pen, palette, x + 6, y, 1);
                write(words.get(3), x + 14, lower, palette.quiet());
            }
        }
    }

    private void drawScaleBar(double used) {
        double km = roundStep(60 * view.kmPerPixel());
        String text = Numbers.plain(km) + " km";
        double right = view.width() - EDGE;
        double left = right - km / view.kmPerPixel();
        double start = left - 5 - pen.textWidth(text, false);
        if (start > used + 8) {
            write(text, start, upper, palette.quiet());
            double[] ys = {upper - 6, upper - 2, upper - 2, upper - 6};
            pen.line(new double[] {left, left, right, right}, ys, 4, palette.quiet(), 1, false);
        }
    }

    /** The greatest of 1, 2 or 5 times a power of ten that is within the limit. */
    static double roundStep(double limit) {
        double power = Math.pow(10, Math.floor(Math.log10(limit)));
        return power * (limit >= 5 * power ? 5 : limit >= 2 * power ? 2 : 1);
    }

    private double write(String text, double x, double y, int color) {
        pen.text(text, x, y, color, false);
        return x + pen.textWidth(text, false);
    }
}
