package org.spanwise.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.spanwise.io.table.Table;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Numbers;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.study.BlockingStudy;
import org.spanwise.study.PowerStudy;
import org.spanwise.study.Studies;
import org.spanwise.study.Variants;
import org.spanwise.work.Job;

/** Runs the studies, and puts their sections in order behind a page of findings. */
final class Contents {
    private static final int MOST_WARNINGS = 8;
    private static final List<Part.Entry> TERMS = List.of(
            new Part.Entry("Span", "", "The fiber between two amplifiers. A link, from node to node, has one or more."),
            new Part.Entry(
                    "GSNR", "", "The ratio of a channel's signal to all its noise: the higher, the faster it can run."),
            new Part.Entry("Blocking", "", "The share of the offered traffic that finds no room in the network."),
            new Part.Entry("Cap", "", "A limit on power that keeps a span from the setting it would otherwise have."));

    private final List<Section> sections = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    Contents(Project project, Studies studies, Variants variants, WhatIf whatIf, Job job) {
        Scenario scenario = project.active();
        PowerStudy power = studies.power(scenario, variants.strategies(), job);
        Section lightpaths = new Section("Lightpaths");
        Section blocking = new Section("Blocking");
        Optional<BlockingStudy> loaded =
                new TrafficSections(studies, variants, job).fill(scenario, lightpaths, blocking);
        Section span = PowerSections.span(scenario, studies, variants.strategies(), job);
        Section amplifiers = PowerSections.amplifiers(power);
        List<Section> whatIfs = WhatIfSections.of(project, whatIf, studies, variants, job);

        warnings.addAll(InputSections.doubts(scenario));
        Stream.concat(loaded.stream().flatMap(study -> study.warnings().stream()), power.warnings().stream())
                .forEach(warning -> warnings.add(warning.message()));
        sections.add(findings(
                power,
                loaded,
                Stream.concat(Stream.of(blocking, lightpaths, amplifiers, span), whatIfs.stream())
                        .toList()));
        sections.add(InputSections.network(project, power, loaded));
        sections.add(InputSections.assumptions(scenario, variants, whatIf));
        sections.addAll(List.of(span, amplifiers, lightpaths, blocking));
        sections.addAll(whatIfs);
        if (!scenario.topology().links().isEmpty()) {
            sections.add(PowerSections.appendix(power));
        }
    }

    List<Section> sections() {
        return sections;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private Section findings(PowerStudy power, Optional<BlockingStudy> loaded, List<Section> sources) {
        List<Part.Entry> entries =
                sources.stream().flatMap(section -> section.findings().stream()).toList();
        Section section = new Section("Findings")
                .add(new Part.Prose(purpose(power)))
                .add(new Part.Tiles(tiles(power, loaded)))
                .add(new Part.Entries(entries));
        if (!warnings.isEmpty()) {
            section.add(new Part.Heading("Points to check"))
                    .add(new Part.Bullets(warnings.stream().limit(MOST_WARNINGS).toList()));
        }
        if (warnings.size() > MOST_WARNINGS) {
            section.add(new Part.Note("The workbook lists " + (warnings.size() - MOST_WARNINGS) + " more."));
        }
        section.add(new Part.Heading("Terms")).add(new Part.Terms(terms(power)));
        return section.sheet(new Table(
                "Findings",
                List.of(Table.Column.text("Topic"), Table.Column.text("Finding")),
                Stream.concat(
                                entries.stream()
                                        .map(entry ->
                                                Table.row(entry.label(), (entry.bold() + " " + entry.plain()).strip())),
                                warnings.stream().map(warning -> Table.row("Point to check", warning)))
                        .toList()));
    }

    private static String purpose(PowerStudy power) {
        List<String> names = power.results().stream()
                .map(result -> result.strategy().label())
                .toList();
        return "This report estimates how much traffic the network can carry, and what its amplifiers should be set to, "
                + (names.size() == 1 ? "with one way" : "comparing " + names.size() + " ways")
                + " of setting the power that enters each fiber: "
                + String.join(", ", names).replaceFirst(", (?!.*,)", " and ") + ".";
    }

    private static List<Part.Entry> terms(PowerStudy power) {
        return Stream.concat(
                        power.results().stream()
                                .map(result -> new Part.Entry(
                                        result.strategy().label(),
                                        "",
                                        result.strategy().help())),
                        TERMS.stream())
                .toList();
    }

    private static List<Part.Entry> tiles(PowerStudy power, Optional<BlockingStudy> loaded) {
        Scenario scenario = power.scenario();
        List<Part.Entry> tiles = new ArrayList<>();
        String target = Numbers.plain(scenario.settings().get(Setting.TARGET_BLOCKING_PERCENT));
        loaded.stream()
                .flatMap(study -> study.results().stream())
                .limit(3)
                .forEach(result -> tiles.add(new Part.Entry(
                        result.variant().label() + " at " + target + "% blocking",
                        Numbers.fixed(result.throughput().tbps(), 1) + " Tb/s",
                        "")));
        tiles.add(new Part.Entry(
                "in " + Numbers.count(scenario.topology().links().size(), "link") + " and "
                        + Numbers.count(scenario.spanCount(), "span"),
                InputSections.km(scenario.topology().totalKm()),
                ""));
        ChannelPlan channels = scenario.settings().channels();
        tiles.add(new Part.Entry("channels in " + channels.label(), String.valueOf(channels.size()), ""));
        return tiles;
    }
}
