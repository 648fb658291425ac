package org.spanwise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanwise.Networks;
import org.spanwise.io.importers.Importers;
import org.spanwise.io.importers.RouteText;
import org.spanwise.model.Demand;
import org.spanwise.model.DemandTerms;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.ForcedRoute;
import org.spanwise.model.Itinerary;
import org.spanwise.model.Link;
import org.spanwise.model.LitChannel;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.Node;
import org.spanwise.model.OutsidePlant;
import org.spanwise.model.Project;
import org.spanwise.model.Protection;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.sites.SiteEdits;

class DesignInputsTest {
    private static final Scenario US = Preset.US.load().active();

    private static List<DemandTerms> terms(String text) {
        return DemandReader.parse(text, US.topology()).demands().stream()
                .map(Demand::terms)
                .toList();
    }

    private static Topology network(String text) {
        return Importers.network(text.getBytes(StandardCharsets.UTF_8), "n", ImportOptions.DEFAULTS)
                .project()
                .active()
                .topology();
    }

    @Test
    void aDemandsTermsAreReadByTheirUsualHeadings() {
        assertThat(
                        terms(
                                "Service name,A end,Z end,Rate (Gb/s),Qty,Protection,Max latency (ms),Start year\nBank,Omaha,Denver,100,2,1+1,7.5,2028\n,Omaha,Denver,400,,,,\n"))
                .containsExactly(
                        new DemandTerms("Bank", Protection.ONE_PLUS_ONE, 7.5, 2028).withCircuit(true),
                        new DemandTerms("Bank", Protection.ONE_PLUS_ONE, 7.5, 2028).withCircuit(true),
                        DemandTerms.NONE);
        assertThat(terms("Demand ID;from;to;gbps;protected;RTT (µs);year\nD1;Omaha;Denver;100;yes;9000;Y3\n"))
                .containsExactly(new DemandTerms("D1", Protection.ONE_PLUS_ONE, 4.5, 3));
    }

    @Test
    void badDemandsNameTheirRows() {
        assertThatThrownBy(() -> terms("from,to,gbps,protection\nOmaha,Denver,100,shared\n"))
                .hasMessage(
                        "Line 2: \"shared\" is shared mesh protection, which is not designed. Use 1+R, whose detours share spectrum and regenerators, or 1+1.");
        assertThatThrownBy(() -> terms("from,to,gbps\nOmaha,Denver,100\nOmaha,Pitsburg,100\n"))
                .hasMessage("Line 3: There is no node named \"Pitsburg\". Did you mean \"Pittsburgh\"?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "route,center_thz,width_ghz\nOmaha - Denver - Salt Lake City,193.1,75\n",
                "route,centerThz,slotGhz\nOmaha;Denver;Salt Lake City,193.1,75\n",
                "Path;Frequency (GHz);Slot width\nomaha>denver>salt lake city;193100;75 GHz\n",
                "From,Via,To,Wavelength (nm),Width\nOmaha,Denver,Salt Lake City,1552.52,75\n",
                "Omaha|Denver|Salt Lake City\t193,100\t75\n"
            })
    void existingChannelsAreReadAsPlannersWriteThem(String text) {
        assertThat(ChannelReader.parse(text, US).channels())
                .extracting(
                        channel -> channel.route().label(US.topology()), LitChannel::centerThz, LitChannel::widthGhz)
                .containsExactly(tuple("Omaha – Denver – Salt Lake City", 193.1, 75.0));
    }

    @Test
    void badChannelsAllNameTheirRows() {
        assertThatThrownBy(() -> ChannelReader.parse(
                        "route,center,width\nOmaha-Denver,193.1,75\nDenver-Omaha,193.15,50\nOmaha-Denver,190.5,50\nOmaha-Newark,193.1,50\nOmaha-Denvre,194,50\n",
                        US))
                .hasMessageContainingAll(
                        "Line 3: On ",
                        "overlaps the channel at 193.1 THz (Line 2)",
                        "Line 4: The slot from",
                        "Line 5: No link joins Omaha and Newark",
                        "Line 6: There is no node named \"Denvre\". Did you mean");
    }

    @Test
    void aRouteMayHaveHyphensInItsNamesAndNameItsCables() {
        Topology topology =
                network("from,to,cable,km\nAix-les-Bains,Lyon,north,90\nAix-les-Bains,Lyon,south,99\nLyon,Aix,,250\n");
        RouteText routes = new RouteText(topology);
        assertThat(routes.read("Aix-les-Bains-Lyon (south)-Aix").label(topology))
                .isEqualTo("Aix-les-Bains – Lyon (south) – Aix");
        assertThatThrownBy(() -> routes.read("Lyon - Aix-les-Bains")).hasMessageContaining("Name the cable");
    }

    @Test
    void ductsAndBansAreReadFromTables() {
        Topology topology = network(
                "name,lat,lon,No regenerators\nA,40,0,\nB,41,0,yes\nC,41,1,no\n\nfrom,to,km,SRLG\nA,B,120,River; Bridge\nB,C,90,\n");
        assertThat(topology.nodes()).extracting(Node::regenerators).containsExactly(true, false, true);
        assertThat(topology.links())
                .extracting(link -> link.plant().ducts())
                .containsExactly(List.of("Bridge", "River"), List.of());
    }

    @Test
    void everyInputIsSavedAndFollowsEditsOfSites(@TempDir Path folder) {
        Scenario plain = Networks.scenario("AB 160", "BC 80", "CD 80");
        Topology topology = plain.topology();
        Itinerary route = new Itinerary(List.of(2, 1, 0), List.of(1, 0));
        Scenario scenario = plain.withTopology(topology.withLink(
                                topology.link(0).withPlant(OutsidePlant.UNKNOWN.withDucts("River")))
                        .withNodes(topology.nodes().stream()
                                .map(node -> node.withRegenerators(node.id() != 3))
                                .toList()))
                .withDemands(List.of(new Demand(0, 2, 100, new DemandTerms("Bank", Protection.ONE_PLUS_ONE, 5.0, 2))))
                .withBrief(new DesignBrief(
                        List.of(new LitChannel("Old", route, 193.1, 50)),
                        List.of(new LockedCarrier(
                                Protection.ONE_PLUS_ONE,
                                5.0,
                                true,
                                2,
                                List.of(new LockedCarrier.Leg(route, "OpenZR+", "ZR+ 100G", 194)))),
                        List.of(new ForcedRoute(0, 2, 3, false)),
                        true,
                        5,
                        25));
        ProjectFile.write(new Project("p", "", List.of(scenario), 0), folder.resolve("p.spanwise"));
        assertThat(NetworkReader.read(folder.resolve("p.spanwise"), ImportOptions.DEFAULTS)
                        .project()
                        .active())
                .isEqualTo(scenario);

        for (Scenario edited : List.of(
                SiteEdits.toRoadm(scenario, 0, 0),
                SiteEdits.toAmplifierSites(scenario, List.of(1)),
                SiteEdits.merge(scenario, 2, 1))) {
            Itinerary followed = edited.brief().existing().get(0).route();
            assertThat(followed.linksIn(edited.topology())).extracting(Link::id).isEqualTo(followed.links());
            assertThat(followed.linksIn(edited.topology()))
                    .anyMatch(link -> link.plant().ducts().contains("River"));
            assertThat(edited.brief().locked().get(0).route()).isEqualTo(followed);
            assertThat(edited.demands()).isEqualTo(scenario.demands());
        }
    }
}
