package org.spanwise.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.model.AmplifierChoice;
import org.spanwise.model.AmplifierNoise;
import org.spanwise.model.AmplifierSite;
import org.spanwise.model.AmplifierType;
import org.spanwise.model.AsBuilt;
import org.spanwise.model.Band;
import org.spanwise.model.BuiltAmplifier;
import org.spanwise.model.Catalog;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Curve;
import org.spanwise.model.Demand;
import org.spanwise.model.DemandTerms;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.Dispersion;
import org.spanwise.model.Equipment;
import org.spanwise.model.FiberType;
import org.spanwise.model.Itinerary;
import org.spanwise.model.Link;
import org.spanwise.model.LinkEquipment;
import org.spanwise.model.LitChannel;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.LossCurve;
import org.spanwise.model.NliFormula;
import org.spanwise.model.NliModel;
import org.spanwise.model.Node;
import org.spanwise.model.Operation;
import org.spanwise.model.OpticalBand;
import org.spanwise.model.Options;
import org.spanwise.model.OutsidePlant;
import org.spanwise.model.Position;
import org.spanwise.model.Price;
import org.spanwise.model.Project;
import org.spanwise.model.Protection;
import org.spanwise.model.Pump;
import org.spanwise.model.Pumps;
import org.spanwise.model.Quantity;
import org.spanwise.model.RouteRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.SpanEquipment;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.model.TrafficModel;
import org.spanwise.model.Transceiver;
import org.spanwise.model.TransceiverMode;
import org.spanwise.model.internal.CarrierPower;
import org.spanwise.model.internal.Equalizers;
import org.spanwise.model.internal.HeldGain;
import org.spanwise.model.internal.RoadmPaths;
import org.spanwise.model.internal.StudyChoices;
import org.spanwise.model.internal.bill.BillScope;
import org.spanwise.model.internal.bill.BillTerms;
import org.spanwise.model.internal.bill.PairTerms;
import org.spanwise.model.internal.bill.PriceList;
import org.spanwise.model.internal.design.AcceptedDesign;
import org.spanwise.model.internal.design.AllowedModes;
import org.spanwise.model.internal.design.KeptDetour;
import org.spanwise.model.internal.failures.CutTerms;
import org.spanwise.model.internal.live.AmplifierReading;
import org.spanwise.model.internal.live.ChannelReadings;
import org.spanwise.model.internal.live.ErrorRates;
import org.spanwise.model.internal.live.LiveSetup;
import org.spanwise.model.internal.live.Load;
import org.spanwise.model.internal.live.Reading;
import org.spanwise.model.internal.otdr.OtdrTrace;
import org.spanwise.model.internal.otdr.SpanTraces;
import org.spanwise.model.internal.otdr.TraceEvent;

/** Projects that use every field, with any text in every name. */
final class RandomProjects {
    private RandomProjects() {}

    static Project of(Random random, String text) {
        List<Scenario> scenarios = IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(i -> scenario(random, "s" + i + text))
                .toList();
        return new Project("p" + text, text, scenarios, random.nextInt(scenarios.size()))
                .withChoices(StudyChoices.NONE.with(
                        "upgrade", scenarios.size() == 1 ? Map.of() : Map.of("--light", "S", "--from", text)));
    }

    private static double any(Random random, Quantity quantity) {
        double value = random.nextDouble(quantity.min(), quantity.max());
        return quantity.whole() ? Math.rint(value) : value;
    }

    private static <T> T maybe(Random random, T value) {
        return random.nextBoolean() ? value : null;
    }

    private static Settings settings(Random random, String name) {
        FiberType fiber = new FiberType(
                name,
                LossCurve.shiftedTo(any(random, LossCurve.LOSS)),
                Dispersion.of(random.nextDouble(25), 0.05),
                any(random, FiberType.AREA),
                any(random, FiberType.N2),
                any(random, FiberType.RAMAN_SCALE),
                any(random, FiberType.CUTOFF),
                any(random, FiberType.PMD));
        AmplifierType masked = new AmplifierType(
                name,
                OpticalBand.C.range(),
                new AmplifierNoise(
                        AmplifierNoise.Form.MASK, Curve.of(-30, 20, -10, 35.5), 2, 27, Curve.of(191, 0.5, 196, -0.25)),
                any(random, AmplifierType.MAX_OUTPUT),
                any(random, AmplifierType.TILT_RANGE),
                new Price(any(random, Price.COST), 7),
                random.nextBoolean(),
                name,
                random.nextBoolean() ? Curve.NONE : Curve.of(192, -0.2, 195, 0.3));
        Transceiver usual = Catalog.BUILT_IN.transceivers().get(0);
        TransceiverMode curved = usual.modes()
                .get(0)
                .withErrorRates(new ErrorRates(
                        random.nextBoolean() ? Curve.NONE : Curve.of(15, 0.04, 24.5, 1.5e-12),
                        maybe(random, any(random, ErrorRates.FEC_LIMIT))));
        Catalog catalog = Catalog.BUILT_IN
                .withTransceivers(List.of(new Transceiver(name, usual.range(), List.of(curved), usual.price(), name)))
                .withEqualizerNoiseDb(random.nextInt(3) / 2.0)
                .withAmplifiers(List.of(Catalog.BUILT_IN.amplifiers().get(0), masked))
                .withPrices(Map.of(
                        random.nextBoolean() ? Catalog.Item.PUMP_UNIT : Catalog.Item.CONSTANT_OTHER,
                        new Price(2, 3),
                        Catalog.Item.EQUALIZER,
                        new Price(0.5, 20 + random.nextInt(2))));
        Settings settings = Settings.PUBLISHED
                .withEquipment(new Equipment(
                        catalog, AmplifierChoice.AUTO, Map.of(name, new AmplifierChoice(name)), random.nextBoolean()))
                .withFibers(List.of(FiberType.G654E, fiber), name)
                .withBands(List.of(
                        new Band(name, any(random, Band.LOWER_EDGE), 4, any(random, Band.NOISE_FIGURE), 30, true)))
                .withOptions(Options.DEFAULTS
                        .withNli(NliModel.values()[random.nextInt(3)])
                        .withRandomLosses(random.nextBoolean())
                        .withNliFormula(NliFormula.values()[random.nextInt(2)])
                        .withCarrierPower(CarrierPower.values()[random.nextInt(3)])
                        .withEqualizers(new Equalizers(Equalizers.Rule.values()[random.nextInt(4)], 4))
                        .withPumps(pumps(random))
                        .withOperation(
                                random.nextBoolean()
                                        ? Operation.DEFAULTS
                                        : new Operation(
                                                RouteRule.DIVERSE,
                                                random.nextBoolean(),
                                                TrafficModel.DYNAMIC,
                                                List.of(any(random, Operation.LOAD)),
                                                (int) any(random, Operation.MOST_REQUESTS))));
        for (Setting setting : Setting.values()) {
            settings = random.nextBoolean() ? settings : settings.with(setting, any(random, setting.quantity()));
        }
        return settings;
    }

    private static Scenario scenario(Random random, String name) {
        Settings settings = settings(random, name);
        int count = random.nextInt(6);
        List<Node> nodes = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        List<Demand> demands = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            nodes.add(new Node(
                    3 * i,
                    i + name,
                    new Position(random.nextDouble(-180, 180), random.nextDouble(-90, 90)),
                    random.nextBoolean(),
                    random.nextInt(2) * any(random, Node.POPULATION)));
            if (i > 0) {
                List<Span> spans = Stream.generate(() -> new Span(
                                any(random, Span.LENGTH),
                                maybe(random, name),
                                maybe(random, any(random, Span.INPUT_LOSS)),
                                maybe(random, 0.0),
                                maybe(random, any(random, Span.MEASURED_LOSS)),
                                new SpanEquipment(
                                        maybe(random, AmplifierChoice.INSTALLED),
                                        maybe(random, pumps(random)),
                                        maybe(random, pumps(random)),
                                        maybe(random, random.nextBoolean())),
                                maybe(random, any(random, Span.MEASURED_LOSS)),
                                new SpanTraces(maybe(random, trace(random, name)), maybe(random, trace(random, name)))))
                        .limit(random.nextInt(3))
                        .toList();
                links.add(new Link(
                        2 * i,
                        3 * i,
                        3 * random.nextInt(i),
                        random.nextBoolean() ? "" : name,
                        any(random, Link.LENGTH),
                        random.nextBoolean(),
                        spans,
                        maybe(random, name),
                        random.nextBoolean() ? Map.of() : Map.of(name, 5.25),
                        random.nextBoolean(),
                        plant(random, name, nodes, spans),
                        equipment(random, name)));
                demands.add(new Demand(0, 3 * i, any(random, Demand.RATE)));
            }
        }
        Topology topology = new Topology(Coordinates.values()[random.nextInt(2)], nodes, links);
        List<Demand> matrix = demands.subList(0, demands.size() / 2);
        List<Demand> listed = demands.stream()
                .map(each -> new Demand(
                        each.from(),
                        each.to(),
                        each.gbps(),
                        DemandTerms.NONE
                                .withCircuit(each.to() % 2 == 0)
                                .withGrowthPercent(each.to() % 2 == 0 ? null : Double.valueOf(12.5))))
                .toList();
        return new Scenario(name, topology, settings, matrix, listed, brief(random, name, links, settings));
    }

    private static OutsidePlant plant(Random random, String name, List<Node> nodes, List<Span> spans) {
        int i = nodes.size();
        return new OutsidePlant(
                        nodes.stream()
                                .limit(random.nextInt(3))
                                .map(Node::position)
                                .toList(),
                        spans.size() < 2
                                ? List.of()
                                : List.of(new AmplifierSite(
                                        0, name, maybe(random, nodes.get(0).position()))),
                        maybe(random, any(random, OutsidePlant.MEASURED_LOSS)))
                .withPair(i % 2 == 0 ? PairTerms.NONE : new PairTerms(1200.5 * i, i % 3 == 0 ? "" : "CHF", 0.25 * i))
                .withDucts(i % 3 == 1 ? List.of("River") : List.of())
                .withCuts(
                        i % 2 == 1
                                ? CutTerms.USUAL
                                : new CutTerms(0.5 * i, i % 4 == 0 ? null : 6.5, Map.of("River", 1.25 + i)));
    }

    private static DesignBrief brief(Random random, String name, List<Link> links, Settings settings) {
        return DesignBrief.NONE
                .withBill(
                        links.size() % 2 == 0
                                ? BillTerms.LINE
                                : new BillTerms(
                                        BillScope.WHOLE,
                                        5,
                                        7.5,
                                        new PriceList("EUR", Map.of(name, new PriceList.Quote(name, 12.5)))))
                .withExisting(links.stream()
                        .map(link -> new LitChannel(
                                name,
                                new Itinerary(List.of(link.from(), link.to()), List.of(link.id())),
                                193.1,
                                50,
                                new ChannelReadings(
                                        random.nextBoolean() ? "" : name,
                                        random.nextBoolean() ? "" : name,
                                        reading(random),
                                        reading(random),
                                        List.of(random.nextInt()))))
                        .toList())
                .withModes(new AllowedModes(random.nextBoolean() ? List.of() : List.of(name)))
                .withAccepted(new AcceptedDesign(
                        links.stream()
                                .map(link -> new LockedCarrier(
                                        Protection.ONE_PLUS_ONE,
                                        maybe(random, 5.0),
                                        random.nextBoolean(),
                                        random.nextInt(3),
                                        List.of(new LockedCarrier.Leg(
                                                new Itinerary(List.of(link.from(), link.to()), List.of(link.id())),
                                                name,
                                                name,
                                                193.1))))
                                .toList(),
                        maybe(random, Strategy.FRP),
                        maybe(random, any(random, AcceptedDesign.COST)),
                        random.nextBoolean(),
                        links.stream()
                                .limit(2)
                                .map(link -> new LockedCarrier.Leg(
                                        new Itinerary(List.of(link.from(), link.to()), List.of(link.id())),
                                        name,
                                        name,
                                        193.2))
                                .map(leg -> new KeptDetour(
                                        leg,
                                        List.of(name),
                                        new LockedCarrier(Protection.RESTORED, null, false, 1, List.of(leg))))
                                .toList()))
                .withLive(new LiveSetup(
                        Load.values()[random.nextInt(2)],
                        maybe(random, Strategy.FRP),
                        maybe(random, random.nextBoolean() ? settings : settings(random, name))));
    }

    private static Reading reading(Random random) {
        Reading reading = Reading.NONE;
        for (Reading.Kind kind : Reading.Kind.values()) {
            reading = reading.with(kind, maybe(random, any(random, kind.quantity())));
        }
        return reading;
    }

    private static Pumps pumps(Random random) {
        return random.nextInt(3) == 0
                ? Pumps.AUTO
                : Pumps.of(Stream.generate(() -> new Pump(any(random, Pump.FREQUENCY), any(random, Pump.POWER)))
                        .limit(random.nextInt(3))
                        .toList());
    }

    private static LinkEquipment equipment(Random random, String name) {
        return new LinkEquipment(
                new SpanEquipment(maybe(random, AmplifierChoice.AUTO)).withPumps(maybe(random, pumps(random))),
                maybe(random, new AmplifierChoice("Low gain")),
                new AsBuilt(
                        2,
                        List.of(new BuiltAmplifier(
                                random.nextBoolean(),
                                random.nextInt(3),
                                name,
                                maybe(random, AmplifierChoice.CONSTANT),
                                maybe(random, any(random, BuiltAmplifier.POWER)),
                                any(random, BuiltAmplifier.TILT),
                                maybe(random, -20.0),
                                random.nextInt(2),
                                random.nextInt(2),
                                new RoadmPaths(
                                        random.nextInt(2),
                                        maybe(random, -4.5),
                                        maybe(random, 33.0),
                                        maybe(random, 41.5),
                                        maybe(random, 29.0)),
                                maybe(random, new HeldGain(any(random, HeldGain.GAIN), random.nextInt(2))),
                                maybe(
                                        random,
                                        new AmplifierReading(
                                                name,
                                                maybe(random, any(random, AmplifierReading.INPUT)),
                                                maybe(random, any(random, AmplifierReading.OUTPUT)),
                                                maybe(random, 40)))))));
    }

    private static OtdrTrace trace(Random random, String name) {
        return new OtdrTrace(
                name,
                random.nextBoolean() ? "" : "2025-03-04",
                any(random, OtdrTrace.WAVELENGTH),
                61.5,
                maybe(random, any(random, Span.MEASURED_LOSS)),
                Stream.generate(() -> new TraceEvent(
                                random.nextDouble(61), any(random, TraceEvent.LOSS), maybe(random, -41.5)))
                        .limit(random.nextInt(3))
                        .toList());
    }
}
