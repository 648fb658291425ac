package org.spanwise.model;

/** Which GSNR picks a channel's modulation level. */
public enum ModulationRule implements Choice {
    CBG("CBG", "Channel by channel: each channel's own GSNR picks its level."),
    WPB("WPB", "Worst per band: the worst GSNR in the band on that path picks the level."),
    WAB("WAB", "Worst of all bands: the worst GSNR on that path picks the level.");

    private final String label;
    private final String help;

    ModulationRule(String label, String help) {
        this.label = label;
        this.help = help;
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
