package org.spanwise.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Band;
import org.spanwise.model.Dispersion;
import org.spanwise.model.FiberType;
import org.spanwise.model.LossCurve;
import org.spanwise.model.NliModel;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.network.SpanSite;

/** Seeded spans with random lengths, bands, grids, fibers and assumptions. */
public final class RandomSpans {
    private RandomSpans() {}

    public static SpanSite site(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Settings settings =
                (random.nextBoolean() ? Assumptions.FIELD : Assumptions.PUBLISHED).applyTo(Settings.PUBLISHED);
        settings = settings.withOptions(settings.options().withNli(NliModel.values()[random.nextInt(3)]));
        if (random.nextInt(3) > 0) {
            double rate = new double[] {32, 48, 64, 96, 128}[random.nextInt(5)];
            settings = settings.withBands(bands(random, rate))
                    .with(Setting.SYMBOL_RATE_GBD, rate)
                    .with(Setting.ROLL_OFF, random.nextDouble(0.02, 0.2));
        }
        FiberType fiber = random.nextBoolean() ? FiberType.SHIPPED.get(random.nextInt(3)) : fiber(random);
        double km = random.nextInt(4) == 0 ? 0.1 * Math.pow(3000, random.nextDouble()) : random.nextDouble(20, 160);
        return SpanSite.free(settings.withFibers(List.of(fiber), fiber.name()), km);
    }

    private static List<Band> bands(SplittableRandom random, double symbolRateGbd) {
        List<Band> bands = new ArrayList<>();
        double edge = random.nextDouble(184, 190);
        for (int n = random.nextInt(1, 4); n > 0; n--) {
            double width = random.nextDouble(0.2, Math.min(6, symbolRateGbd / 10));
            bands.add(new Band("B" + n, edge, width, random.nextDouble(4, 8), 35, true));
            edge += width + (random.nextBoolean() ? 0 : random.nextDouble(1));
        }
        return bands;
    }

    private static FiberType fiber(SplittableRandom random) {
        LossCurve loss = random.nextBoolean()
                ? LossCurve.shiftedTo(random.nextDouble(0.15, 0.28))
                : new LossCurve(DoubleStream.of(1470, 1500, 1540, 1575, 1610)
                        .mapToObj(nm -> new LossCurve.Row(nm, random.nextDouble(0.17, 0.27)))
                        .toList());
        return new FiberType(
                "Random",
                loss,
                Dispersion.of(random.nextDouble(12, 22), random.nextDouble(0.04, 0.065)),
                random.nextDouble(60, 150),
                random.nextDouble(2, 3),
                random.nextDouble(0.5, 1.1),
                1260);
    }
}
