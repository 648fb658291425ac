package org.spanwise.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.DemandReader;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.Imported;
import org.spanwise.io.ImportedDemands;
import org.spanwise.io.ListColumns;
import org.spanwise.io.NetworkReader;
import org.spanwise.model.Demand;
import org.spanwise.model.InputException;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.ui.common.Dialogs;

/**
 * What a file gives under some options.
 *
 * @param read null if it was refused
 * @param remarks its warnings, or else the lines of the refusal
 */
record Preview<T>(@Nullable T read, String summary, List<String> remarks, List<ListColumns> lists) {
    private static final String REFUSED = "The file cannot be imported as it stands";
    private static final Pattern OF_DEMANDS =
            Pattern.compile("(?i)\\b(rate|bandwidth|[gt]b(ps|/s)|qty|quantity|protect\\w*)\\b");
    private static final Pattern OF_READINGS = Pattern.compile("(?i)(?<![a-z])(thz|o?snr|ber|dbm)(?![a-z])");
    private static final Pattern OF_LINKS = Pattern.compile("(?i)km|miles|length|distance|span|loss");

    static Preview<Imported> ofNetwork(Path file, ImportOptions options) {
        Preview<Imported> network = of(
                file,
                () -> NetworkReader.lists(file, options),
                () -> network(file, options),
                Preview::summary,
                Imported::warnings);
        boolean readings =
                network.lists.stream().flatMap(list -> list.headings().stream()).anyMatch(OF_READINGS.asPredicate());
        return network.read == null && readings
                ? new Preview<>(
                        null,
                        REFUSED,
                        Stream.concat(
                                        Stream.of(
                                                "If these are channels or readings, import them on the Live page, under Readings."),
                                        network.remarks.stream())
                                .toList(),
                        network.lists)
                : network;
    }

    /** Core nodes were chosen among the nodes as they were read then, and a later choice may have done away with some. */
    private static Imported network(Path file, ImportOptions options) {
        Imported guessed = NetworkReader.read(file, options.withCoreNodes(Set.of()));
        Set<String> left = guessed.project().active().topology().nodes().stream()
                .map(Node::name)
                .filter(options.coreNodes()::contains)
                .collect(Collectors.toSet());
        return left.isEmpty() ? guessed : NetworkReader.read(file, options.withCoreNodes(left));
    }

    static Preview<ImportedDemands> ofDemands(Path file, Topology topology, ImportOptions options) {
        return of(
                file,
                () -> DemandReader.lists(file, options),
                () -> DemandReader.read(file, topology, options),
                read -> Numbers.count(read.demands().size(), "demand") + " · "
                        + Numbers.plain(Numbers.rounded(
                                read.demands().stream()
                                        .mapToDouble(Demand::gbps)
                                        .sum(),
                                1)) + " Gb/s in all",
                ImportedDemands::warnings);
    }

    /**
     * Whether a file that was refused as a network is a demand list. A table goes by its headings, since its names may be
     * misspelled and a bare column of numbers may as well hold lengths.
     */
    static boolean holdsDemands(Path file, Topology topology) {
        Preview<ImportedDemands> demands = ofDemands(file, topology, ImportOptions.DEFAULTS);
        List<String> headings =
                demands.lists.stream().flatMap(list -> list.headings().stream()).toList();
        return headings.isEmpty()
                ? demands.read != null
                        && file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                : headings.stream().anyMatch(OF_DEMANDS.asPredicate())
                        && headings.stream().noneMatch(OF_LINKS.asPredicate());
    }

    <U> Preview<U> map(Function<T, U> change) {
        return new Preview<>(read == null ? null : change.apply(read), summary, remarks, lists);
    }

    static <T> Preview<T> failed(Throwable failure) {
        return new Preview<>(null, REFUSED, List.of(Dialogs.explain(failure)), List.of());
    }

    static <T> Preview<T> of(
            Path file,
            Supplier<List<ListColumns>> columns,
            Supplier<T> reader,
            Function<T, String> summary,
            Function<T, List<String>> warnings) {
        List<ListColumns> lists = List.of();
        try {
            lists = columns.get();
            T read = reader.get();
            return new Preview<>(
                    read,
                    summary.apply(read),
                    warnings.apply(read).stream().map(Preview::withoutFlags).toList(),
                    lists);
        } catch (InputException e) {
            String reason = withoutFlags(String.valueOf(e.getMessage()).replace(file.getFileName() + ": ", ""));
            return new Preview<>(
                    null,
                    REFUSED,
                    reason.lines()
                            .map(String::strip)
                            .filter(line -> !line.matches("\\d+ problems:"))
                            .toList(),
                    lists);
        }
    }

    /** The window has a field where the command line has a flag. */
    private static String withoutFlags(String text) {
        return text.replaceAll(" \\(--[a-z -]+\\)", "");
    }

    /** Such as "Table · 5 nodes, 4 core · 6 links · 1586.6 km · 21 spans". */
    private static String summary(Imported imported) {
        Scenario scenario = imported.project().active();
        Topology topology = scenario.topology();
        return imported.format().label() + " · "
                + Numbers.count(topology.nodes().size(), "node") + ", "
                + topology.coreNodes().size() + " core · "
                + Numbers.count(topology.links().size(), "link") + " · " + Numbers.fixed(topology.totalKm(), 1)
                + " km · " + Numbers.count(scenario.spanCount(), "span")
                + lists(scenario);
    }

    /** A line on the demands and existing channels that came with the network, if any did. */
    private static String lists(Scenario scenario) {
        String lists = Stream.of(
                        Map.entry("demand", scenario.demands().size()),
                        Map.entry(
                                "existing channel", scenario.brief().existing().size()))
                .filter(list -> list.getValue() > 0)
                .map(list -> Numbers.count(list.getValue(), list.getKey()))
                .collect(Collectors.joining(" · "));
        return lists.isEmpty() ? "" : "\n" + lists;
    }

    /** The open project after an import. One with several scenarios keeps its name and the other scenarios. */
    static Project merge(Project open, Project imported) {
        return open.scenarios().size() > 1
                ? open.withActive(imported.active().withName(open.active().name()))
                : imported;
    }
}
