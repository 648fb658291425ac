package org.spanwise.chart.map;

/**
 * A map's colors. The ramps are parts of viridis (van der Walt and Smith, CC0), which keeps its order in grayscale and
 * for color-blind readers; each leaves out the end that its ground would swallow.
 */
record Palette(
        int paper, int sea, int land, int coast, int grid, int ink, int quiet, int link, int accent, int[] ramp) {
    static final Palette LIGHT = new Palette(
            0xffffffff,
            0xffe9f0f6,
            0xfffdfdfb,
            0xffc9d4de,
            0xffedf0f3,
            0xff24292f,
            0xff57606a,
            0xff8c959f,
            0xfffb8f44,
            new int[] {0xff440154, 0xff414487, 0xff2a788e, 0xff22a884, 0xff7ad151});
    static final Palette DARK = new Palette(
            0xff0d1117,
            0xff0d1117,
            0xff1b222c,
            0xff303a46,
            0xff1a2029,
            0xffe6edf3,
            0xff9aa4af,
            0xff6e7681,
            0xffdb6d28,
            new int[] {0xff4a5aa8, 0xff2a788e, 0xff22a884, 0xff7ad151, 0xfffde725});

    /** The ramp's color at a share from 0 to 1. */
    int rampAt(double share) {
        double place = Math.max(0, Math.min(1, share)) * (ramp.length - 1);
        int low = Math.min((int) place, ramp.length - 2);
        int color = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int from = (ramp[low] >>> shift) & 0xff;
            int to = (ramp[low + 1] >>> shift) & 0xff;
            color |= (int) Math.round(from + (to - from) * (place - low)) << shift;
        }
        return color;
    }

    static int faded(int color, double opacity) {
        return ((int) (opacity * 255) << 24) | (color & 0xffffff);
    }
}
