package org.spanwise.ui.results.power;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.spanwise.model.Numbers;
import org.spanwise.model.Quantity;
import org.spanwise.model.Span;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.NumberField;
import org.spanwise.ui.common.SliderRow;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Feed;
import org.spanwise.ui.results.view.Fields;
import org.spanwise.ui.results.view.Panel;

/** The Span tab: the selected link's span, or a free one, at its own length or a trial length. */
public final class SpanPanel extends Panel {
    private final ComboBox<Integer> spans = Fields.list("span-index", index -> "Span " + (index + 1));
    private final CheckBox bandSets = Fields.check(
            "span-band-sets",
            "Overlay band sets",
            "Shows the span with the C band alone, then with each further band lit: C, L+C and L+C+S.",
            this::refresh);
    private final CheckBox tenthNm = Fields.check(
            "span-tenth-nm",
            "OSNR in 0.1 nm",
            "Counts the noise in 0.1 nm, as instruments do, and not in the signal's bandwidth.",
            this::refresh);
    private final NumberField length;
    private Optional<Integer> link = Optional.empty();
    private OptionalDouble trialKm = OptionalDouble.empty();

    public SpanPanel(Desk desk) {
        super(desk, "Span");
        Quantity trial = Quantity.real(
                "Trial span",
                "km",
                Span.LENGTH.min(),
                Span.LENGTH.max(),
                "Tries another length in this tab only. The network stays as it is.");
        length = new NumberField(trial, Double.NaN, this::tryLength)
                .withId("trial-span")
                .resettable(() -> shown(own().lengthKm()));
        HBox slider = new SliderRow(length, 10, 160, 1).inOneLine();
        slider.setPrefWidth(310);
        Controls.showWhile(spans, Bindings.size(spans.getItems()).greaterThan(1));
        spans.valueProperty().addListener((property, before, now) -> {
            trialKm = OptionalDouble.empty();
            follow();
        });
        addTools(slider, spans, bandSets, tenthNm);
        workspace.openedProperty().addListener(opened -> trialKm = OptionalDouble.empty());
        workspace.inputsProperty().addListener(inputs -> follow());
        workspace.selectionProperty().addListener((property, before, now) -> follow());
        addFeed("span", Feed.Pace.WHILE_SHOWN, () -> {
            SpanChoice span = trialKm.isPresent() ? own().trial(trialKm.getAsDouble()) : own();
            return new SpanRequest(span, desk.strategies(), bandSets.isSelected(), tenthNm.isSelected())
                    .plan(desk.studies());
        });
        follow();
    }

    private SpanChoice own() {
        return SpanChoice.of(
                workspace.scenario(), workspace.selection(), Objects.requireNonNullElse(spans.getValue(), 0));
    }

    private static double shown(double km) {
        return Numbers.rounded(km, 1);
    }

    private void tryLength(double km) {
        trialKm = km == shown(own().lengthKm()) ? OptionalDouble.empty() : OptionalDouble.of(km);
        refresh();
    }

    private void follow() {
        if (!workspace.selection().link().equals(link)) {
            link = workspace.selection().link();
            trialKm = OptionalDouble.empty();
        }
        int listed =
                link.map(id -> workspace.topology().link(id).spans().size()).orElse(0);
        Fields.offer(spans, IntStream.range(0, listed).boxed().toList());
        length.setValue(trialKm.orElse(shown(own().lengthKm())));
        refresh();
    }
}
