package org.spanwise.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.io.LinkFigure;
import org.spanwise.io.NetworkWriter;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.study.AsBuiltCopy;
import org.spanwise.study.NetworkPower;
import org.spanwise.study.Studies;
import org.spanwise.work.Job;

/** Writes a network in another tool's format; for a map it first computes each link's results, and for GNPy the amplifiers' settings. */
public final class NetworkExport {
    private NetworkExport() {}

    /**
     * Returns a warning for whatever the format cannot hold.
     *
     * @param more results that are at hand already, such as each link's fill
     */
    public static List<String> write(
            Project project, Path file, Studies studies, List<Strategy> strategies, List<LinkFigure> more, Job job) {
        List<LinkFigure> figures = new ArrayList<>();
        if (NetworkWriter.isMap(file) && project.active().topology().coordinates() == Coordinates.GEOGRAPHIC) {
            for (NetworkPower power :
                    studies.power(project.active(), strategies, job).results()) {
                figures.add(figure(power, "worst_gsnr_db", n -> power.worstGsnrDb()[n]));
                figures.add(figure(
                        power,
                        "launch_dbm",
                        n -> Arrays.stream(power.links().get(n).meanLaunchDbm())
                                .average()
                                .orElseThrow()));
                figures.add(figure(
                        power, "span_capacity_tbps", n -> power.links().get(n).capacityTbps()));
            }
        }
        figures.addAll(more);
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".gnpy.json")) {
            boolean built = project.active().topology().links().stream()
                    .anyMatch(link -> project.active().asBuilt(link).spanCount() > 0);
            Strategy strategy = built || strategies.isEmpty() ? Strategy.AS_BUILT : strategies.get(0);
            Scenario set = AsBuiltCopy.of(
                    project.active(),
                    studies.power(project.active(), List.of(strategy), job)
                            .results()
                            .get(0));
            return Stream.concat(
                            Stream.of("The amplifiers are written as "
                                    + (built ? "built" : strategy.label() + " sets them") + "."),
                            NetworkWriter.write(project.withActive(set), file).stream())
                    .toList();
        }
        return NetworkWriter.write(project, file, figures);
    }

    private static LinkFigure figure(NetworkPower power, String name, IntToDoubleFunction value) {
        return new LinkFigure(
                power.strategy().key() + "_" + name,
                IntStream.range(0, power.links().size())
                        .boxed()
                        .collect(Collectors.toMap(
                                n -> power.links().get(n).link().id(), value::applyAsDouble)));
    }
}
