package org.spanwise.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.spanwise.Networks;
import org.spanwise.io.equipment.AsBuiltTables;
import org.spanwise.io.equipment.ImportedEquipment;
import org.spanwise.model.AmplifierChoice;
import org.spanwise.model.AmplifierNoise;
import org.spanwise.model.AmplifierType;
import org.spanwise.model.BuiltAmplifier;
import org.spanwise.model.Catalog;
import org.spanwise.model.Curve;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.Itinerary;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.Project;
import org.spanwise.model.Protection;
import org.spanwise.model.Scenario;
import org.spanwise.model.Span;
import org.spanwise.model.Strategy;
import org.spanwise.model.Transceiver;
import org.spanwise.model.TransceiverMode;
import org.spanwise.ui.state.Workspace;
import org.spanwise.work.Job;

class EquipmentEditsTest {
    private static final AmplifierChoice MEDIUM = new AmplifierChoice("Medium gain");
    private static final int MEDIUM_C = 4;
    private static final Scenario PLAIN = Networks.scenario("AB 150", "BC 70");

    private static Scenario built() {
        return BuiltRow.copied(withBand(PLAIN), List.of(PLAIN.topology().link(0)), Strategy.FLP, Job.unwatched());
    }

    private static Scenario withBand(Scenario scenario) {
        return scenario.withSettings(scenario.settings()
                .withEquipment(scenario.settings().equipment().withAmplifier("C", MEDIUM)));
    }

    private static List<AmplifierType> types(Scenario scenario) {
        return CatalogEdits.catalog(scenario).amplifiers();
    }

    @Test
    void aNewNameGoesToTheFamilyAndToEveryUse() {
        Scenario used = NetworkEdits.changeLinks(
                built(),
                List.of(1),
                link -> link.withSpans(List.of(Span.of(70))).withOwnAmplifiers(own -> MEDIUM));

        Scenario renamed = CatalogEdits.withAmplifier(
                used, MEDIUM_C, types(used).get(MEDIUM_C).withName("M1"));

        assertThat(CatalogEdits.catalog(renamed).amplifierNames()).containsExactly("Low gain", "M1", "High gain");
        assertThat(renamed.settings().equipment().amplifierOf("C").name()).isEqualTo("M1");
        assertThat(renamed.topology().link(1).namedAmplifiers().map(AmplifierChoice::name))
                .containsExactly("M1", "M1", "M1");
        assertThat(renamed.topology()
                        .link(0)
                        .equipment()
                        .asBuilt()
                        .at(true, 1, "C")
                        .orElseThrow()
                        .type()
                        .name())
                .isEqualTo("M1");
        assertThatThrownBy(() -> CatalogEdits.withAmplifier(
                        used, MEDIUM_C, types(used).get(MEDIUM_C).withName("low gain")))
                .hasMessageContaining("already");
    }

    @Test
    void whatIsInUseCannotGoAndTheRefusalSaysWhere() {
        Scenario built = built();
        Scenario onlyBuilt = built.withSettings(PLAIN.settings());
        ImportedEquipment other =
                new ImportedEquipment(List.of(types(PLAIN).get(1)), List.of(), Map.of(), List.of(), List.of());

        assertThatThrownBy(() -> CatalogEdits.removeAmplifier(built, MEDIUM_C))
                .hasMessage("Medium gain would no longer serve band C, and it is used by band C.");
        assertThatThrownBy(() -> CatalogEdits.imported(onlyBuilt, other, true))
                .hasMessage("Medium gain cannot be removed: it is used as built on A – B.");
        assertThat(types(CatalogEdits.removeAmplifier(built, MEDIUM_C + 1))).hasSize(8);
        assertThat(types(CatalogEdits.imported(PLAIN, other, true))).hasSize(1);
        assertThat(CatalogEdits.imported(built, other, false)
                        .settings()
                        .equipment()
                        .amplifierOf("C"))
                .isEqualTo(MEDIUM);
    }

    @Test
    void aLockedCarrierFollowsItsTransceiverAndKeepsIt() {
        Scenario locked = PLAIN.withBrief(DesignBrief.NONE.withLocked(List.of(new LockedCarrier(
                Protection.NONE,
                null,
                false,
                1,
                List.of(new LockedCarrier.Leg(new Itinerary(List.of(0, 1), List.of(0)), "400ZR", "400ZR", 193.1))))));
        Transceiver old = Catalog.BUILT_IN.transceivers().get(0);
        List<TransceiverMode> modes = CatalogGrids.modes(old::modes).fill(old.modes(), List.of(0), 0, "Only");

        Scenario renamed =
                CatalogEdits.withTransceiver(locked, 0, new Transceiver("ZR", old.range(), modes, old.price(), ""));

        assertThat(renamed.brief().locked().get(0).segments())
                .extracting(leg -> leg.transceiver() + "/" + leg.mode())
                .containsExactly("ZR/Only");
        assertThatThrownBy(() -> CatalogEdits.removeTransceiver(renamed, 0))
                .hasMessageContaining("a locked carrier uses it on A – B");
    }

    @Test
    void aRenamedBandKeepsItsAmplifierAndItsSettingsAsBuilt() {
        Scenario built = built();
        List<BandRow> rows = BandRow.of(built.settings().bands());

        Scenario renamed = BandRow.apply(built, BandRow.grid(() -> rows).fill(rows, List.of(1), 0, "Blue"));

        assertThat(renamed.settings().equipment().amplifierByBand()).containsOnly(entry("Blue", MEDIUM));
        assertThat(renamed.topology().link(0).equipment().asBuilt().amplifiers())
                .extracting(BuiltAmplifier::band)
                .containsOnly("L", "Blue", "S")
                .hasSize(18);
    }

    @Test
    void rowsAsBuiltAreTypedBlankedAndReadBackFromTheirCopy() {
        Grid<BuiltRow> grid = BuiltRow.grid(PLAIN::settings);
        List<BuiltRow> blank = BuiltRow.of(PLAIN, PLAIN.topology().links());

        Scenario typed = BuiltRow.apply(
                PLAIN,
                blank,
                grid.pasteAt(blank, 13, 6, List.of(List.of("medium gain", "1,5", "-0.5")))
                        .rows());

        assertThat(typed.topology().link(0).equipment().asBuilt().amplifiers())
                .containsExactly(new BuiltAmplifier(true, 1, "C", MEDIUM, 1.5, -0.5, null, 0, 0));
        List<BuiltRow> rows = BuiltRow.of(typed, typed.topology().links());
        assertThat(AsBuiltTables.read(grid.copy(rows).getBytes(StandardCharsets.UTF_8), PLAIN))
                .isEqualTo(new AsBuiltTables.Read(typed, List.of()));
        assertThat(BuiltRow.apply(
                        typed, rows, rows.stream().map(BuiltRow::blank).toList()))
                .isEqualTo(PLAIN);
        assertThatThrownBy(() -> grid.fill(rows, List.of(0), 6, "Huge gain"))
                .hasMessageContaining("no amplifier type \"Huge gain\"");
        assertThatThrownBy(() -> BuiltRow.apply(typed, rows, grid.fill(rows, List.of(3), 6, "none")))
                .hasMessageContaining("Only a booster or a preamplifier");
    }

    @Test
    void aCurveInTheOtherFormStartsAtTheSameNoise() {
        AmplifierNoise table = types(PLAIN).get(MEDIUM_C).noise();

        AmplifierNoise mask = CatalogEdits.inForm(table, AmplifierNoise.Form.MASK);

        assertThat(mask.noiseFigureDb(25, -18)).isCloseTo(4.5, within(1e-9));
        assertThat(CatalogEdits.inForm(mask, AmplifierNoise.Form.TABLE).curve()).isEqualTo(Curve.of(15, 4.5, 25, 4.5));
    }

    @Test
    void asBuiltIsOnShowExactlyWhileTheProjectHasIt() {
        Workspace workspace = new Workspace(new Project("Line", "", List.of(PLAIN), 0));
        workspace.editScenario("Copy", old -> built());
        assertThat(workspace.shownStrategies()).containsExactly(Strategy.FLP, Strategy.FRP, Strategy.AS_BUILT);

        workspace.shownStrategies().retainAll(Set.of(Strategy.AS_BUILT));
        workspace.undo();
        assertThat(workspace.shownStrategies()).containsExactly(Strategy.FLP);

        workspace.open(new Project("Built", "", List.of(built()), 0), null);
        assertThat(workspace.shownStrategies()).contains(Strategy.AS_BUILT);
    }
}
