package org.spanwise.chart.map;

/**
 * A map's colors. The ramps run from little contrast with the ground to much, in the manner of inferno (van der Walt
 * and Smith), so that they keep their order in grayscale and for color-blind readers.
 */
record Palette(
        int paper,
        int sea,
        int land,
        int coast,
        int border,
        int grid,
        int ink,
        int quiet,
        int faint,
        int link,
        int accent,
        int regenerator,
        int pump,
        int[] ramp) {
    static final Palette LIGHT = new Palette(
            0xffffffff,
            0xffe9f0f6,
            0xfffdfdfb,
            0xffc9d4de,
            0xffc8c8d0,
            0xffedf0f3,
            0xff24292f,
            0xff4a525b,
            0xff98a1ab,
            0xff8c959f,
            0xff54aeff,
            0xff00805f,
            0xff1447a6,
            new int[] {0xffd4c08a, 0xfff0a23c, 0xffe5612e, 0xffb92545, 0xff650d52});
    static final Palette DARK = new Palette(
            0xff0d1117,
            0xff0d1117,
            0xff1b222c,
            0xff303a46,
            0xff414b58,
            0xff1a2029,
            0xffe6edf3,
            0xffaab3bd,
            0xff69737f,
            0xff6e7681,
            0xff1f6feb,
            0xff3ddbb0,
            0xff7cd4f2,
            new int[] {0xff57508a, 0xff9c4487, 0xffe25a5a, 0xfffba238, 0xfffcf08a});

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
