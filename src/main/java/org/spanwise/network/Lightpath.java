package org.spanwise.network;

import java.util.Arrays;
import java.util.List;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.ModulationLevel;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Settings;

/**
 * One of a pair's paths, with each channel's end-to-end GSNR.
 *
 * @param rank 1 for the pair's shortest path
 */
public record Lightpath(int rank, Route route, double[] gsnrDb) {
    /** Each channel's modulation level, from 1 up; 0 where it is unusable. */
    public int[] levels(Settings settings, ModulationRule rule) {
        List<ModulationLevel> table = settings.modulation();
        double worstDb = minGsnrDb();
        int[] levels = new int[gsnrDb.length];
        for (ChannelPlan.Block band : settings.channels().blocks()) {
            double bandWorstDb =
                    Arrays.stream(gsnrDb, band.first(), band.end()).min().orElseThrow();
            for (int i = band.first(); i < band.end(); i++) {
                double decidingDb = switch (rule) {
                    case CBG -> gsnrDb[i];
                    case WPB -> bandWorstDb;
                    case WAB -> worstDb;
                };
                while (levels[i] < table.size()
                        && decidingDb >= table.get(levels[i]).requiredGsnrDb()) {
                    levels[i]++;
                }
            }
        }
        return levels;
    }

    public double minGsnrDb() {
        return gsnrDb[worstChannel()];
    }

    public int worstChannel() {
        int worst = 0;
        for (int i = 1; i < gsnrDb.length; i++) {
            worst = gsnrDb[i] < gsnrDb[worst] ? i : worst;
        }
        return worst;
    }
}
