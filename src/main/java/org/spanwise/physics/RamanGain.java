package org.spanwise.physics;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.spanwise.model.FiberType;
import org.spanwise.model.Units;

/** The Raman gain coefficient between two frequencies, scaled from a measurement of standard fiber. */
public final class RamanGain {
    private static final double MEASURED_PUMP_THZ = Units.toThz(1454);
    private static final double MEASURED_PUMP_AREA_UM2 = FiberType.referenceAreaUm2(MEASURED_PUMP_THZ);
    private static final double[] OFFSETS_THZ;
    private static final double[] GAINS_PER_W_KM;

    static {
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(RamanGain.class.getResourceAsStream("raman-gain.csv")),
                StandardCharsets.UTF_8))) {
            List<String[]> rows =
                    reader.lines().skip(2).map(line -> line.split(",", -1)).toList();
            OFFSETS_THZ =
                    rows.stream().mapToDouble(row -> Double.parseDouble(row[0])).toArray();
            GAINS_PER_W_KM =
                    rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private RamanGain() {}

    /** The gain that a pump gives a signal at a lower frequency. */
    public static double perWattKm(FiberType fiber, double pumpThz, double signalThz) {
        return fiber.ramanScale()
                * timesArea(pumpThz, signalThz)
                / (fiber.areaUm2At(pumpThz) + fiber.areaUm2At(signalThz));
    }

    /** g(Δ) · (fp / fr) · (Aref(fr) + Aref(fr − Δ)): the part that is the same in every fiber, in µm²/(W·km). */
    static double timesArea(double pumpThz, double signalThz) {
        double offsetThz = pumpThz - signalThz;
        return measured(offsetThz)
                * (pumpThz / MEASURED_PUMP_THZ)
                * (MEASURED_PUMP_AREA_UM2 + FiberType.referenceAreaUm2(MEASURED_PUMP_THZ - offsetThz));
    }

    private static double measured(double offsetThz) {
        int found = Arrays.binarySearch(OFFSETS_THZ, offsetThz);
        if (found >= 0) {
            return GAINS_PER_W_KM[found];
        }
        int high = -found - 1;
        if (high == 0 || high == OFFSETS_THZ.length) {
            return 0;
        }
        double share = (offsetThz - OFFSETS_THZ[high - 1]) / (OFFSETS_THZ[high] - OFFSETS_THZ[high - 1]);
        return GAINS_PER_W_KM[high - 1] + share * (GAINS_PER_W_KM[high] - GAINS_PER_W_KM[high - 1]);
    }
}
