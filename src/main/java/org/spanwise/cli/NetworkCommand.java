package org.spanwise.cli;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.Format;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.Imported;
import org.spanwise.io.LengthUnit;
import org.spanwise.io.NetworkReader;
import org.spanwise.io.Preset;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Choice;
import org.spanwise.model.InputException;
import org.spanwise.model.Numbers;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.study.Variants;
import org.spanwise.work.Job;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command whose first argument is a network. */
abstract class NetworkCommand extends BaseCommand {
    @Parameters(
            index = "0",
            paramLabel = "NETWORK",
            description = "spain, japan, us, a project file or any file that imports.")
    private String network = "";

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "The project's scenario to use. Default: its active one.")
    private @Nullable String scenarioName;

    @Option(
            names = "--route-factor",
            paramLabel = "X",
            description = "Cable length over great-circle distance, where a file gives no lengths. Default: 1.2.")
    private @Nullable String routeFactor;

    @Option(
            names = "--default-length-km",
            paramLabel = "KM",
            description = "For links with neither a length nor places on the map.")
    private @Nullable String defaultLengthKm;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "A text file's encoding, such as windows-1252. Default: detected.")
    private @Nullable String encoding;

    @Option(
            names = "--length-unit",
            paramLabel = "UNIT",
            description = "km, m or mi, for lengths that name no unit. Default: km.")
    private @Nullable String lengthUnit;

    /** Does the command's work, on the network as read and with the options applied to all its scenarios. */
    abstract void run(Imported input, Variants variants, Job job);

    @Override
    final void run(Variants variants, Job job) {
        ImportOptions options = importOptions();
        Imported read = Arrays.stream(Preset.values())
                .filter(preset -> preset.key().equalsIgnoreCase(network))
                .findFirst()
                .map(preset -> new Imported(preset.load(), List.of(), Format.PROJECT))
                .orElseGet(() -> readFile(options));
        read.warnings().forEach(terminal()::warn);
        Project project = read.project();
        List<Scenario> scenarios = project.scenarios().stream()
                .map(scenario -> scenario.withSettings(settingsOptions.applyTo(scenario.settings())))
                .toList();
        run(
                new Imported(project.withScenarios(scenarios, activeIndex(project)), read.warnings(), read.format()),
                variants,
                job);
    }

    private Imported readFile(ImportOptions options) {
        Path file = Path.of(network);
        if (Files.notExists(file)) {
            throw new InputException("There is no file \"" + network
                    + "\". NETWORK is a file, or one of the presets spain, japan and us.");
        }
        return NetworkReader.read(file, options);
    }

    private ImportOptions importOptions() {
        return ImportOptions.DEFAULTS
                .withRouteFactor(
                        routeFactor == null
                                ? ImportOptions.DEFAULTS.routeFactor()
                                : Flags.number("--route-factor", Setting.ROUTE_FACTOR.quantity(), routeFactor))
                .withDefaultLengthKm(
                        defaultLengthKm == null
                                ? null
                                : Flags.number("--default-length-km", ImportOptions.DEFAULT_LENGTH, defaultLengthKm))
                .withUnit(lengthUnit == null ? null : Choice.parse(LengthUnit.class, "--length-unit", lengthUnit))
                .withEncoding(encoding == null ? null : charset(encoding));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "--encoding must be an encoding such as UTF-8, UTF-16, windows-1252 or Shift_JIS, not \"" + name
                            + "\".",
                    e);
        }
    }

    private int activeIndex(Project project) {
        List<String> names = project.scenarios().stream().map(Scenario::name).toList();
        if (scenarioName != null && !names.contains(scenarioName)) {
            throw new InputException(
                    "--scenario must be one of " + String.join(", ", names) + ", not \"" + scenarioName + "\".");
        }
        return scenarioName == null ? project.activeIndex() : names.indexOf(scenarioName);
    }

    /** Such as "Japan · 48 nodes · L+C+S · published assumptions". */
    static String caption(Project project) {
        Scenario scenario = project.active();
        return project.name() + (project.scenarios().size() > 1 ? " · " + scenario.name() : "") + " · "
                + Numbers.count(scenario.topology().nodes().size(), "node") + " · " + caption(scenario.settings());
    }

    static String caption(Settings settings) {
        return settings.channels().label() + " · " + Assumptions.describe(settings);
    }
}
