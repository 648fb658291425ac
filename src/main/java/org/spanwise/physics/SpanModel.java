package org.spanwise.physics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.NliFormula;
import org.spanwise.model.Units;

/** Evaluates one span at any launch or received profile. Safe across threads. */
public final class SpanModel {
    private final SpanSetup setup;
    private final Medium medium;
    private final double[] alpha;
    private final Amplifier amplifier;
    private final FormatFactor format;

    /** Throws an {@link InputException} if a channel lies too near zero dispersion. */
    public SpanModel(SpanSetup setup) {
        this.setup = setup;
        medium = Medium.of(setup.channels(), setup.fiber());
        double splices = Units.toPerMeter(setup.spliceDbPerKm());
        alpha = Arrays.stream(medium.alpha)
                .map(own -> own * setup.lossScale() + splices)
                .toArray();
        amplifier = new Amplifier(setup);
        format = new FormatFactor(setup.channels(), setup.nli());
    }

    /** The dispersion that each channel gathers in a span, |β_ii| · L. */
    public static double[] dispersionPs2(SpanSetup setup) {
        return Arrays.stream(Medium.of(setup.channels(), setup.fiber()).beta)
                .map(beta -> beta * setup.lengthKm() * 1e27)
                .toArray();
    }

    public SpanSetup setup() {
        return setup;
    }

    public Amplifier amplifier() {
        return amplifier;
    }

    public SpanState launch(double[] launchW) {
        return state(RamanSolver.forward(medium, alpha, setup.lengthKm() * 1000, launchW));
    }

    /** With every channel launched at this power. */
    public SpanState launchFlat(double powerDbm) {
        return launch(flat(powerDbm));
    }

    /** With every channel received at this power; null where no launch profile of sane power gives that. */
    public @Nullable SpanState receiveFlat(double powerDbm) {
        Propagation along = RamanSolver.backward(medium, alpha, setup.lengthKm() * 1000, flat(powerDbm));
        return along == null ? null : state(along);
    }

    public PowerTrace trace(double[] launchW) {
        Propagation along = RamanSolver.forward(medium, alpha, setup.lengthKm() * 1000, launchW);
        double[][] powerDbm = new double[launchW.length][];
        Arrays.setAll(
                powerDbm,
                i -> Arrays.stream(along.lnPower())
                        .mapToDouble(
                                sample -> Units.toDbm(launchW[i] * Math.exp(medium.anchors.interpolate(sample, i))))
                        .toArray());
        return new PowerTrace(
                IntStream.range(0, along.lnPower().length)
                        .mapToDouble(s -> s * along.stepM() / 1000)
                        .toArray(),
                powerDbm);
    }

    private double[] flat(double powerDbm) {
        double[] watts = new double[medium.size];
        Arrays.fill(watts, Units.toWatts(powerDbm));
        return watts;
    }

    private SpanState state(Propagation along) {
        Interference interference = setup.formula() == NliFormula.INTEGRAL
                ? GnIntegral.of(medium, medium.anchors, along)
                : Interference.of(medium, alpha, along);
        double[] outputW = new double[medium.size];
        Vectors.addScaled(outputW, along.launchW(), Units.fromDb(setup.inputLossDb()));
        return new SpanState(
                setup,
                along.launchW(),
                along.receivedW(),
                amplifier.noiseRatio(along.receivedW(), outputW),
                format.alone(interference),
                interference);
    }
}
