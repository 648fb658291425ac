package org.spanwise.ui.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.model.AmplifierChoice;
import org.spanwise.model.AsBuilt;
import org.spanwise.model.Catalog;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Equipment;
import org.spanwise.model.InputException;
import org.spanwise.model.Scenario;

/** Where a scenario names amplifiers, so that a change of its catalog breaks none of them. */
final class AmplifierUses {
    /**
     * @param bands it must serve one of these
     * @param where such as "by band C"
     */
    private record Use(AmplifierChoice choice, List<ChannelPlan.Block> bands, Supplier<String> where) {}

    private AmplifierUses() {}

    /** Refuses a catalog that lacks a type in use, or no longer serves a band where the scenario's own does. */
    static void checkKept(Scenario scenario, Catalog changed) {
        Catalog old = scenario.settings().equipment().catalog();
        ChannelPlan plan = scenario.settings().channels();
        BiPredicate<Catalog, Use> serves = (catalog, use) -> use.bands.stream()
                .anyMatch(band ->
                        !catalog.serving(use.choice, plan.middleThz(band)).isEmpty());
        all(scenario).forEach(use -> {
            if (use.choice.isType() && !changed.amplifierNames().contains(use.choice.name())) {
                throw new InputException(use.choice.name() + " cannot be removed: it is used " + use.where.get() + ".");
            }
            if ((use.choice.isType() || use.choice.equals(AmplifierChoice.AUTO))
                    && serves.test(old, use)
                    && !serves.test(changed, use)) {
                throw new InputException((use.choice.isType()
                                ? use.choice.name() + " would no longer"
                                : "No automatic type would")
                        + " serve band "
                        + use.bands.stream().map(ChannelPlan.Block::band).collect(Collectors.joining(" or ")) + ", and "
                        + (use.choice.isType() ? "it" : "auto") + " is used " + use.where.get() + ".");
            }
        });
    }

    private static Stream<Use> all(Scenario scenario) {
        Equipment equipment = scenario.settings().equipment();
        List<ChannelPlan.Block> lit = scenario.settings().channels().blocks();
        Function<String, List<ChannelPlan.Block>> named = name ->
                lit.stream().filter(band -> band.band().equalsIgnoreCase(name)).toList();
        Stream<Use> ofBands = scenario.settings().bands().stream()
                .map(band -> new Use(
                        equipment.amplifierOf(band.name()), named.apply(band.name()), () -> "by band " + band.name()));
        return Stream.concat(ofBands, scenario.topology().links().stream().flatMap(link -> {
            Supplier<String> on = () -> "on " + scenario.topology().label(link);
            return Stream.concat(
                    link.withEquipment(link.equipment().withAsBuilt(AsBuilt.UNKNOWN))
                            .namedAmplifiers()
                            .map(choice -> new Use(choice, lit, on)),
                    link.equipment().asBuilt().amplifiers().stream()
                            .flatMap(built -> Stream.ofNullable(built.type())
                                    .map(type ->
                                            new Use(type, named.apply(built.band()), () -> "as built " + on.get()))));
        }));
    }

    /** The scenario with this catalog, in which one type has a new name. */
    static Scenario renamed(Scenario scenario, Catalog catalog, AmplifierChoice from, AmplifierChoice to) {
        Equipment old = scenario.settings().equipment();
        UnaryOperator<AmplifierChoice> follow = choice -> from.equals(choice) ? to : choice;
        Map<String, AmplifierChoice> byBand = new HashMap<>(old.amplifierByBand());
        byBand.replaceAll((band, choice) -> follow.apply(choice));
        return scenario.withLinksAndSettings(
                scenario.topology().links().stream()
                        .map(link -> link.withOwnAmplifiers(own -> from.equals(own) ? to : own))
                        .map(link -> link.withEquipment(link.equipment()
                                .withAsBuilt(link.equipment()
                                        .asBuilt()
                                        .retyped(built -> from.equals(built.type()) ? to : built.type()))))
                        .toList(),
                scenario.settings()
                        .withEquipment(
                                new Equipment(catalog, follow.apply(old.amplifier()), byBand, old.optimizeForLink())));
    }
}
