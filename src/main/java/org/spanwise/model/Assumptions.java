package org.spanwise.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The named sets of values for the same editable settings. */
public enum Assumptions implements Choice {
    PUBLISHED(
            FiberType.REFERENCE,
            NliModel.SPAN,
            "Ideal spans with no connectors, splices or boosters: reproduces the paper, and is optimistic."),
    FIELD(
            FiberType.G652D,
            NliModel.PATH,
            "Connectors, splices, boosters, PDL and amplifier limits as in a deployed network."),
    EQUIPMENT(
            FiberType.G652D,
            NliModel.PATH,
            "The field set, with real amplifiers chosen from the catalog, add/drop noise, the GN integral, and power optimized for the whole link.");

    /** The numbers that a set fills in. */
    public static final List<Setting> SETTINGS = List.of(
            Setting.CONNECTOR_LOSS_DB,
            Setting.SPLICE_LOSS_DB,
            Setting.SPLICE_SPACING_KM,
            Setting.MIN_GAIN_DB,
            Setting.OUTPUT_LIMIT_DBM,
            Setting.BOOSTER_GAIN_DB,
            Setting.ADD_DROP_OSNR_DB,
            Setting.PDL_DB,
            Setting.TRANSCEIVER_SNR_DB,
            Setting.FILTERING_DB,
            Setting.AGING_MARGIN_DB);

    private final FiberType fiber;
    private final NliModel nli;
    private final String help;

    Assumptions(FiberType fiber, NliModel nli, String help) {
        this.fiber = fiber;
        this.nli = nli;
        this.help = help;
    }

    /** The set that these settings match exactly, if any. */
    public static Optional<Assumptions> of(Settings settings) {
        return Arrays.stream(values())
                .filter(set -> set.differences(settings) == 0)
                .findFirst();
    }

    /** The set that these settings differ least from. */
    public static Assumptions nearest(Settings settings) {
        return Collections.min(List.of(values()), Comparator.comparingLong(set -> set.differences(settings)));
    }

    /** Such as "field assumptions" or "edited published assumptions". */
    public static String describe(Settings settings) {
        return (of(settings).isPresent() ? "" : "edited ") + nearest(settings).key() + " assumptions";
    }

    @Override
    public String label() {
        return name().charAt(0) + key().substring(1);
    }

    @Override
    public String help() {
        return help;
    }

    /** This set's value for a setting; the default for one that is no part of it. */
    public double value(Setting setting) {
        if (this == PUBLISHED) {
            return setting.defaultValue();
        }
        return switch (setting) {
            case CONNECTOR_LOSS_DB -> 0.35;
            case SPLICE_LOSS_DB -> 0.035;
            case MIN_GAIN_DB -> 10;
            case OUTPUT_LIMIT_DBM -> 24;
            case BOOSTER_GAIN_DB -> 20;
            case PDL_DB -> 0.5;
            case ADD_DROP_OSNR_DB -> this == EQUIPMENT ? 38 : Setting.NONE;
            default -> setting.defaultValue();
        };
    }

    public Settings applyTo(Settings settings) {
        SettingValues values = settings.values();
        for (Setting setting : SETTINGS) {
            values = values.with(setting, value(setting));
        }
        List<FiberType> types = new ArrayList<>(settings.fiberTypes());
        if (types.stream().noneMatch(type -> type.name().equals(fiber.name()))) {
            types.add(fiber);
        }
        return settings.withValues(values)
                .withOptions(settings.options().withNli(nli).withNliFormula(formula()))
                .withFibers(types, fiber.name())
                .withEquipment(settings.equipment().withAmplifier(amplifier()).withOptimizeForLink(this == EQUIPMENT));
    }

    private NliFormula formula() {
        return this == EQUIPMENT ? NliFormula.INTEGRAL : NliFormula.CLOSED_FORM;
    }

    private AmplifierChoice amplifier() {
        return this == EQUIPMENT ? AmplifierChoice.AUTO : AmplifierChoice.CONSTANT;
    }

    private long differences(Settings settings) {
        return SETTINGS.stream()
                        .filter(setting -> settings.get(setting) != value(setting))
                        .count()
                + (settings.defaultFiber().equals(fiber.name()) ? 0 : 1)
                + (settings.options().nli() == nli ? 0 : 1)
                + (settings.options().nliFormula() == formula() ? 0 : 1)
                + (settings.bands().stream()
                                .allMatch(band -> settings.equipment()
                                        .amplifierOf(band.name())
                                        .equals(amplifier()))
                        ? 0
                        : 1)
                + (settings.equipment().optimizeForLink() == (this == EQUIPMENT) ? 0 : 1);
    }
}
