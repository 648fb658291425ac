package org.spanwise.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spanwise.Networks;
import org.spanwise.io.Preset;
import org.spanwise.io.internal.tables.DesignWorkbook;
import org.spanwise.io.table.TableWriter;
import org.spanwise.model.Itinerary;
import org.spanwise.model.LitChannel;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.bill.BillScope;
import org.spanwise.model.internal.bill.BillTerms;
import org.spanwise.model.internal.design.AcceptedDesign;
import org.spanwise.model.internal.design.AllowedModes;
import org.spanwise.model.internal.design.Detour;
import org.spanwise.report.questions.Answered;
import org.spanwise.report.questions.DesignQuestion;
import org.spanwise.report.questions.Outlet;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.Studies;
import org.spanwise.study.Variants;
import org.spanwise.study.internal.design.ChangeFindings;
import org.spanwise.study.internal.design.Changes;
import org.spanwise.work.Job;

class AcceptedDesignTest {
    private static final Scenario TRIANGLE = Networks.withChannels(Networks.scenario("AB 300", "BC 300", "AC 320"), 16);

    private static Scenario accepted(Scenario scenario) {
        return scenario.withBrief(scenario.brief().withAccepted(Changes.accepting(Designs.of(scenario))));
    }

    private static List<String> changes(Scenario scenario) {
        return Changes.of(scenario, Designs.of(scenario)).list().stream()
                .map(change -> scenario.topology().label(change.from(), change.to()) + " "
                        + change.kind().label())
                .toList();
    }

    @Test
    void anotherBillIsNoChangeInCost() {
        Scenario line = accepted(Designs.withDemands(TRIANGLE, "AB 400"));
        Scenario whole = line.withBrief(line.brief().repriced(BillTerms.LINE.withScope(BillScope.WHOLE)));
        Design design = Designs.of(whole);
        assertThat(ChangeFindings.summary(whole, design, Changes.of(whole, design)))
                .isEqualTo("No carrier changes: the design keeps the 1 that you accepted.");
    }

    @Test
    void onlyWhatTheDemandsChangeIsAddedOrRemoved() {
        Scenario scenario = accepted(Designs.withDemands(TRIANGLE, "AB 400", "BC 400"));
        assertThat(changes(scenario)).isEmpty();
        assertThat(changes(Designs.withDemands(scenario, "CA 400", "BA 400")))
                .containsExactly("C – A added", "B – C removed");
        assertThat(changes(Designs.withDemands(scenario, "AB 400 1+1", "BC 400")))
                .containsExactly("A – B added");
    }

    @Test
    void aCarrierWhoseLinkIsOutOfServiceMoves() {
        Scenario scenario = accepted(Designs.withDemands(TRIANGLE, "AB 400"));
        Topology topology = scenario.topology();
        assertThat(changes(
                        scenario.withTopology(topology.withLink(topology.link(0).withInService(false)))))
                .containsExactly("A – B moved");
    }

    @Test
    void carriersMoveOnlyIfAllowedAndTheSavingIsTold() {
        // Once the other two links are lit, the carrier can do without the amplifiers of its own.
        Scenario direct = accepted(Designs.withDemands(TRIANGLE, "AC 100"));
        Scenario lit = direct.withBrief(direct.brief()
                .withExisting(List.of(new LitChannel(
                        "",
                        new Itinerary(List.of(0, 1, 2), List.of(0, 1)),
                        direct.settings().channels().frequencyThz(8),
                        50))));
        Scenario free =
                lit.withBrief(lit.brief().withAccepted(lit.brief().accepted().withMayMove(true)));
        assertThat(changes(lit)).isEmpty();
        assertThat(changes(free)).containsExactly("A – C moved");
        assertThat(ChangeFindings.moving(lit, Designs.of(lit), Designs.of(free)))
                .isEqualTo("Moving 1 accepted carrier would save 2.4.");
    }

    @Test
    void aDetourIsNamedWithWhatItSavesAndCanBeRuledOut() {
        Scenario scenario = Designs.withDemands(TRIANGLE, "AB 400", "BC 400", "AC 100");
        Scenario direct = scenario.withSettings(scenario.settings().with(Setting.LONGEST_DETOUR, 1.2));
        Design design = Designs.of(scenario);
        List<Detour> detours = design.services().stream()
                .flatMap(each -> each.detours().stream())
                .toList();
        assertThat(detours).hasSize(1);
        assertThat(detours.get(0).saving()).isCloseTo(Designs.of(direct).cost() - design.cost(), within(1e-9));
        assertThat(ChangeFindings.detours(design, scenario.topology()).orElseThrow())
                .contains("A – C runs 600 km, not 320, which saves 2.4");
        assertThat(Designs.of(direct).services())
                .allMatch(each -> each.detours().isEmpty());
    }

    @Test
    void aLimitOnRegeneratorsIsKeptOrNamed() {
        Scenario line = Designs.underField(Designs.withDemands(
                Networks.withChannels(Networks.scenario("AB 900", "BC 900", "CD 900", "DE 900"), 16), "AE 400"));
        Scenario one = line.withBrief(line.brief().withModes(new AllowedModes(List.of("ZR+ 300G"))));
        int needed = Designs.of(one)
                .services()
                .get(0)
                .carriers()
                .get(0)
                .regenerators()
                .size();
        assertThat(needed).isPositive();
        assertThat(Designs.of(one.withSettings(one.settings().with(Setting.MOST_REGENERATORS, needed)))
                        .unplaced())
                .isEmpty();
        assertThat(Designs.of(one.withSettings(one.settings().with(Setting.MOST_REGENERATORS, needed - 1)))
                        .services()
                        .get(0)
                        .obstacle()
                        .help())
                .contains("that a carrier may have");
    }

    @Test
    void aWorkbookKeepsItsDesignAndOneOfAnotherNetworkIsNamed(@TempDir Path folder) {
        Scenario plain = Designs.withDemands(TRIANGLE, "AB 400 1+1", "AB 400 1+1 3.456", "AC 900");
        Scenario scenario = plain.withBrief(plain.brief().withGrowth(2, 100));
        Answered<DesignStudy> answered = new DesignQuestion()
                .ask(
                        new StudyRequest(
                                new Studies(),
                                new Project("Triangle", "", List.of(scenario), 0),
                                Variants.of(List.of(Strategy.FLP)),
                                Outlet.TERMINAL),
                        Job.unwatched());
        Path file = folder.resolve("design.xlsx");
        TableWriter.write(
                Stream.concat(
                                answered.answer(Outlet.TERMINAL).tables().stream(),
                                answered.answer(Outlet.TERMINAL).unshown().get().stream())
                        .toList(),
                file);

        AcceptedDesign read = DesignWorkbook.read(file, scenario.topology()).design();
        assertThat(read.carriers())
                .isEqualTo(Changes.accepting(answered.result().best()).carriers());
        assertThat(read.strategy()).isEqualTo(Strategy.FLP);
        assertThat(read.cost()).isCloseTo(answered.result().best().cost(), within(1e-6));
        assertThat(DesignWorkbook.read(file, Networks.topology("AB 300", "BC 300"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("another network");
        assertThatThrownBy(() ->
                        DesignWorkbook.read(file, Preset.JAPAN.load().active().topology()))
                .hasMessageContaining("another network");
    }
}
