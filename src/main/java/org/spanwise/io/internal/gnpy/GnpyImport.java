package org.spanwise.io.internal.gnpy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.internal.cells.FiberNames;
import org.spanwise.io.internal.cells.Remarks;
import org.spanwise.io.internal.network.Cable;
import org.spanwise.io.internal.network.FiberLine;
import org.spanwise.io.internal.network.FiberSection;
import org.spanwise.io.internal.network.ParsedNetwork;
import org.spanwise.io.text.Value;
import org.spanwise.model.Dispersion;
import org.spanwise.model.FiberType;
import org.spanwise.model.Setting;

/** One import of a GNPy network. It makes cables of the chains of elements, which with the equipment file get amplifiers as built. */
final class GnpyImport {
    private static final String LEFT_OUT =
            "GNPy's amplifier models and gains, ROADM settings and transceivers are carried over only with its equipment file (--equipment)."
                    + " Without it the bands' noise figures apply, and power is optimized anew.";
    private static final String WHOLE =
            "The strategy As built has GNPy's powers and amplifiers; the others keep the installed types, and optimize the power.";
    private static final String HELD_GAINS =
            "Without power_mode each amplifier holds its gain and tilt, and one loss_coef holds at every frequency."
                    + " Raman scattering tilts the spectrum from span to span, which GNPy shows only with raman_params on.";
    private static final String HELD_POWER =
            "In power mode the amplifiers here restore each channel's launch power, where GNPy's hold a gain. Gain ripple, and Raman scattering"
                    + " across several bands, can make the worst channels 3 dB worse than shown. Set the equalizers to None (--equalizers nodes) to count both.";

    final ParsedNetwork network;
    final Remarks remarks;
    /** Null without GNPy's equipment file. */
    @Nullable
    GnpyEquipmentFile equipment;

    GnpyImport(ParsedNetwork network) {
        this.network = network;
        remarks = network.remarks;
    }

    void equip(GnpyEquipmentFile file) {
        equipment = file;
        network.settings = file.settings(remarks::warn);
        roadm("", Optional.empty())
                .outputDbm("", network.settings.channels())
                .filter(dbm -> !file.setsBoosterGain())
                .ifPresent(dbm -> network.settings = network.settings.with(Setting.ROADM_OUTPUT_DBM, dbm));
        file.imported().warnings().forEach(remarks::warn);
    }

    FiberLine.Origin origin() {
        if (equipment == null) {
            return FiberLine.Origin.SURVEY;
        }
        return equipment.isForeign() ? FiberLine.Origin.DESIGN : FiberLine.Origin.OWN_EXPORT;
    }

    /** GNPy's type of that name: the equipment file's, or without one the type that usually goes by it. */
    FiberType fiberType(String variety) {
        if (equipment != null) {
            return equipment.fiber(variety);
        }
        return switch (variety.toUpperCase(Locale.ROOT)) {
            // The stock equipment file gives these two a dispersion and an area. Slope and n2 are standard fiber's, as
            // for any that gives none.
            case "NZDF" ->
                FiberSection.with(
                        FiberType.G655,
                        "NZDF",
                        Dispersion.of(5, FiberSection.STANDARD.dispersion().slopePsPerNm2Km()),
                        72,
                        FiberSection.STANDARD.n2E20M2PerW());
            case "LOF" ->
                FiberSection.with(
                        FiberType.G654E,
                        "LOF",
                        Dispersion.of(22, FiberSection.STANDARD.dispersion().slopePsPerNm2Km()),
                        125,
                        FiberSection.STANDARD.n2E20M2PerW());
            case "", "SSMF" -> FiberSection.STANDARD;
            default -> FiberNames.of(variety, remarks);
        };
    }

    GnpyRoadm roadm(String variety, Optional<Value> params) {
        return equipment == null ? GnpyRoadm.unknown() : equipment.library().roadm(variety, params);
    }

    /** One for each chain that is a link, in their order. */
    List<Cable> cables(List<ElementChain> chains) {
        remarks.check();
        List<Cable> cables = new ArrayList<>();
        if (equipment == null) {
            chains.stream()
                    .filter(ElementChain::isLink)
                    .forEach(chain -> remarks.attempt(chain.place(), () -> cables.add(cable(chain.parts(), chain))));
            remarks.warn(LEFT_OUT);
        } else {
            build(chains, equipment, cables::add);
        }
        remarks.check();
        return cables;
    }

    private Cable cable(List<LinePart> parts, ElementChain chain) {
        FiberLine line = new FiberLine(network, origin());
        for (LinePart part : parts) {
            if (part instanceof LinePart.Amplifier amplifier) {
                line.amplifier(amplifier.site(), amplifier.position());
            } else if (part instanceof LinePart.Joint joint) {
                line.joint(0, joint.db());
            } else if (part instanceof LinePart.Fiber fiber) {
                add(fiber, line, chain.label());
            }
        }
        return line.cable(chain.label());
    }

    private void add(LinePart.Fiber fiber, FiberLine line, String label) {
        fiber.lumped().forEach(point -> line.joint(point.km(), point.db()));
        Double inputDb = line.plus(fiber.inputDb(), fiber.padDb());
        if (fiber.padDb() < 0) {
            remarks.warn(
                    equipment == null
                            ? "A negative att_in counts only as far as the connector's loss"
                            : "A negative att_in raises the launch power, as in GNPy, though no attenuator can",
                    label);
        }
        line.fiber(new FiberSection(
                fiber.km(),
                fiber.type(),
                fiber.loss(),
                inputDb == null ? null : Math.max(0, inputDb),
                fiber.outputDb()));
        line.pumps(fiber.pumps());
    }

    private void build(List<ElementChain> chains, GnpyEquipmentFile equipment, Consumer<Cable> cables) {
        AutoDesign design = new AutoDesign(equipment.library(), network.settings.channels(), remarks::warn);
        List<SetLine> lines = new ArrayList<>();
        chains.forEach(chain -> remarks.attempt(chain.place(), () -> lines.add(design.of(chain))));
        remarks.check();
        LineAsBuilt built = new LineAsBuilt(lines, equipment, network.settings, remarks::warn);
        for (SetLine line : lines) {
            if (line.chain().isLink()) {
                remarks.attempt(line.chain().place(), () -> {
                    Cable cable = cable(line.parts(), line.chain());
                    cables.accept(cable.withAsBuilt(built.of(line, cable.spans())));
                });
            }
        }
        network.settings = built.applyTo(network.settings);
        remarks.warn(WHOLE);
        if (equipment.holdsGains()) {
            remarks.warn(HELD_GAINS);
        }
        boolean rippled = lines.stream()
                .flatMap(line -> line.bands().stream())
                .flatMap(band -> band.amplifiers().values().stream())
                .anyMatch(set -> set.spec() != null
                        && !set.spec().type().gainRippleDb().points().isEmpty());
        if (equipment.isForeign()
                && equipment.library().rules().powerMode()
                && (rippled || network.settings.channels().blocks().size() > 1)) {
            remarks.warn(HELD_POWER);
        }
    }
}
