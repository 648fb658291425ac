package org.spanwise.ui.state;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.spanwise.chart.map.LinkMetric;

/** What the result tabs have found, for the map, the links table and the Problems list. */
public final class LinkResults {
    private final Map<MetricKind, LinkMetric> metrics = new EnumMap<>(MetricKind.class);
    private final Set<MetricKind> outOfDate = EnumSet.noneOf(MetricKind.class);
    private final Map<String, List<Problem>> problems = new TreeMap<>();
    private final ObjectProperty<MetricKind> colorBy = new SimpleObjectProperty<>(MetricKind.WORST_GSNR);
    private final IntegerProperty revision = new SimpleIntegerProperty();

    LinkResults() {
        colorBy.addListener((property, before, now) -> changed());
    }

    /** Replaces the metric of this kind. It counts as up to date until the workspace's inputs next change. */
    public void publish(MetricKind kind, LinkMetric metric) {
        metrics.put(kind, metric);
        outOfDate.remove(kind);
        changed();
    }

    public void withdraw(MetricKind kind) {
        metrics.remove(kind);
        changed();
    }

    /** Replaces the problems that this source, such as "physics", published before. */
    public void publishProblems(String source, List<Problem> found) {
        problems.put(source, List.copyOf(found));
        changed();
    }

    public Optional<LinkMetric> metric(MetricKind kind) {
        return Optional.ofNullable(metrics.get(kind));
    }

    public boolean isOutOfDate(MetricKind kind) {
        return outOfDate.contains(kind);
    }

    public List<Problem> problems() {
        return problems.values().stream().flatMap(List::stream).toList();
    }

    /** The metric that the map shows. A tab sets it to bring its own result forward. */
    public ObjectProperty<MetricKind> colorByProperty() {
        return colorBy;
    }

    /** Calls the listener whenever a metric or problem comes, goes or falls out of date, or the map is to show another. */
    public void onChange(Runnable listener) {
        revision.addListener((property, before, now) -> listener.run());
    }

    void markOutOfDate() {
        if (outOfDate.addAll(metrics.keySet())) {
            changed();
        }
    }

    void clear() {
        metrics.clear();
        outOfDate.clear();
        problems.clear();
        if (colorBy.get() == MetricKind.FILL || colorBy.get() == MetricKind.WHAT_IF) {
            colorBy.set(MetricKind.WORST_GSNR);
        }
        changed();
    }

    private void changed() {
        revision.set(revision.get() + 1);
    }
}
