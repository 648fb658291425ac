package org.spanwise.model;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.model.internal.failures.BandTuning;

/** The catalog that a project starts with. NOTICE credits its sources. */
final class BuiltInCatalog {
    private static final String MEASURED_SOURCE =
            "Measured, in Alibaba Cloud's transport system data set (He et al., 2023).";
    private static final String LOW_GAIN_SOURCE = "The two-stage law through the figures of GNPy's std_low_gain.";
    private static final String SECOND_HAND =
            "Second-hand, from GNPy, data sheets and summaries of the specification. The 0.5 dB penalties are assumed.";
    private static final String PLACEHOLDERS = " Cost and watts are placeholders.";

    private BuiltInCatalog() {}

    static Catalog make() {
        return new Catalog(amplifiers(), transceivers(), Map.of());
    }

    private static List<AmplifierType> amplifiers() {
        return Stream.of(
                        family("Low gain", 23, LOW_GAIN_SOURCE, 8, "11.0 9.8 8.8 8.0 7.5 7.1 6.8 6.6 6.5"),
                        family("Medium gain", 23.5, MEASURED_SOURCE, 15, "8.5 7.8 6.5 6.1 5.6 5.1 5.0 4.7 4.7 4.6 4.5"),
                        family("High gain", 23.5, MEASURED_SOURCE, 22, "8.3 7.3 6.5 6.1 5.6 5.3 5.2 5.1 5.0 4.9 4.8"))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Transceiver> transceivers() {
        return List.of(
                transceiver(
                        "400ZR",
                        new Price(0.6, 20),
                        SECOND_HAND + " So is the transmitter OSNR.",
                        new TransceiverMode("400ZR", 400, 59.84, 75, 26, 34, Curve.of(2400, 0.5), Curve.of(10, 0.5))),
                transceiver(
                        "OpenZR+",
                        new Price(1, 23),
                        SECOND_HAND + " So is the 100G mode's slot.",
                        new TransceiverMode(
                                "ZR+ 100G", 100, 30.07, 50, 12.5, 34, Curve.of(100000, 0.5), Curve.of(30, 0.5)),
                        new TransceiverMode(
                                "ZR+ 200G", 200, 60.14, 75, 16, 34, Curve.of(50000, 0.5), Curve.of(25, 0.5)),
                        new TransceiverMode(
                                "ZR+ 300G", 300, 60.14, 75, 21, 34, Curve.of(40000, 0.5), Curve.of(25, 0.5)),
                        new TransceiverMode(
                                "ZR+ 400G", 400, 60.14, 75, 24, 34, Curve.of(20000, 0.5), Curve.of(20, 0.5))),
                transceiver(
                        "OpenROADM 800G",
                        new Price(1.7, 30),
                        "OpenROADM optical specification 9.0, with slots rounded up to 12.5 GHz.",
                        new TransceiverMode(
                                "OR 400G",
                                400,
                                118.2,
                                150,
                                17.2,
                                37,
                                Curve.of(4000, 0, 24000, 0.5),
                                Curve.of(10, 0, 25, 0.5)),
                        new TransceiverMode(
                                "OR 600G",
                                600,
                                118.8,
                                150,
                                21.8,
                                37,
                                Curve.of(4000, 0, 22000, 0.5),
                                Curve.of(10, 0, 25, 0.5)),
                        new TransceiverMode(
                                "OR 800G",
                                800,
                                118.2,
                                150,
                                27,
                                37,
                                Curve.of(4000, 0, 12000, 0.5),
                                Curve.of(10, 0, 20, 0.5)),
                        new TransceiverMode(
                                "OR 800G PCS",
                                800,
                                131.3,
                                162.5,
                                25.1,
                                37,
                                Curve.of(4000, 0, 20000, 0.5),
                                Curve.of(10, 0, 20, 0.5))));
    }

    /** The figures are the C band's, one for each dB of gain.  */
    private static List<AmplifierType> family(
            String name, double maxOutputDbm, String source, int leastGainDb, String noiseFiguresDb) {
        String[] figures = noiseFiguresDb.split(" ", -1);
        Curve curve = new Curve(IntStream.range(0, figures.length)
                .mapToObj(i -> new Curve.Point(leastGainDb + i, Double.parseDouble(figures[i])))
                .toList());
        return new AmplifierType(
                        name,
                        OpticalBand.C.range(),
                        AmplifierNoise.table(curve),
                        maxOutputDbm,
                        AmplifierType.ASSUMED_TILT_RANGE_DB,
                        Catalog.Item.CONSTANT_C.placeholder(),
                        true,
                        source + " The tilt range is assumed." + PLACEHOLDERS)
                .assumedForAllBands();
    }

    private static Transceiver transceiver(String name, Price price, String source, TransceiverMode... modes) {
        return new Transceiver(
                name,
                new FrequencyRange(
                        OpticalBand.L.range().lowestThz(), OpticalBand.S.range().highestThz()),
                List.of(modes),
                price,
                source + " " + BandTuning.ASSUMED + PLACEHOLDERS);
    }
}
