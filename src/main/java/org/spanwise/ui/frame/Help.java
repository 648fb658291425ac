package org.spanwise.ui.frame;

import atlantafx.base.controls.CustomTextField;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Band;
import org.spanwise.model.Choice;
import org.spanwise.model.FiberType;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.NliModel;
import org.spanwise.model.PathRule;
import org.spanwise.model.Setting;
import org.spanwise.model.Span;
import org.spanwise.model.Strategy;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;

/** The Help menu's pages. Each is a text resource of lines "term | sentence"; a line with no bar is a heading. */
final class Help {
    private record Topic(String term, String text) {
        boolean isNamed(String wanted) {
            return term.toLowerCase(Locale.ROOT).contains(wanted);
        }

        boolean mentions(String wanted) {
            return isNamed(wanted) || text.toLowerCase(Locale.ROOT).contains(wanted);
        }
    }

    private static @Nullable Dialog<ButtonType> open;

    private Help() {}

    /** The terms of the resource, and those that the model explains itself. */
    static void glossary() {
        Stream<Topic> choices = Stream.<Choice[]>of(Strategy.values(), ModulationRule.values(), PathRule.values())
                .flatMap(Arrays::stream)
                .map(choice -> new Topic(choice.label(), choice.help()));
        Stream<Topic> sets =
                Arrays.stream(Assumptions.values()).map(set -> new Topic(set.label() + " assumptions", set.help()));
        Stream<Topic> models =
                Arrays.stream(NliModel.values()).map(model -> new Topic("NLI model: " + model.label(), model.help()));
        Stream<Topic> numbers = Stream.concat(
                        Arrays.stream(Setting.values()).map(Setting::quantity),
                        Stream.of(Band.NOISE_FIGURE, Span.MEASURED_LOSS, FiberType.AREA, FiberType.CUTOFF))
                .map(quantity -> new Topic(quantity.label(), quantity.help()));
        show(
                "Glossary",
                Stream.of(read("glossary").stream(), choices, sets, models, numbers)
                        .flatMap(topics -> topics)
                        .sorted(Comparator.comparing(Topic::term, String.CASE_INSENSITIVE_ORDER))
                        .toList(),
                true);
    }

    static void firstSteps() {
        show("First steps", read("first-steps"), false);
    }

    static void shortcuts() {
        show("Keyboard and mouse", read("shortcuts"), false);
    }

    static void about() {
        String version = Objects.requireNonNullElse(Help.class.getPackage().getImplementationVersion(), "");
        show(
                "About Spanwise",
                Stream.concat(Stream.of(new Topic("Spanwise " + version, "")), read("about").stream())
                        .toList(),
                false);
    }

    private static void show(String title, List<Topic> topics, boolean searchable) {
        VBox list = new VBox(7);
        list.setPadding(new Insets(4, 14, 4, 0));
        ScrollPane scroll = new ScrollPane(list);
        scroll.setFitToWidth(true);
        scroll.setPrefSize(660, 470);
        scroll.setFocusTraversable(true);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        CustomTextField search = new CustomTextField();
        search.setId("help-search");
        search.setAccessibleText("Search");
        search.setLeft(new FontIcon(Feather.SEARCH));
        Controls.follow(search.textProperty(), text -> {
            String wanted = text.strip().toLowerCase(Locale.ROOT);
            list.getChildren()
                    .setAll(topics.stream()
                            .filter(topic -> topic.mentions(wanted))
                            .sorted(Comparator.comparing(topic -> !topic.isNamed(wanted)))
                            .map(Help::row)
                            .toList());
            if (list.getChildren().isEmpty()) {
                list.getChildren().add(Controls.note("No term or explanation has these letters."));
            }
        });
        if (open != null) {
            open.close();
        }
        Dialog<ButtonType> dialog = Dialogs.create(title, ButtonType.CLOSE);
        open = dialog;
        // It can stay open beside the work that it explains.
        dialog.initModality(Modality.NONE);
        dialog.getDialogPane().setContent(searchable ? new VBox(10, search, scroll) : new VBox(scroll));
        dialog.setResizable(true);
        dialog.show();
        (searchable ? search : scroll).requestFocus();
    }

    private static Region row(Topic topic) {
        Label term = new Label(topic.term);
        if (topic.text.isEmpty()) {
            term.getStyleClass().addAll("heading", "help-heading");
            return term;
        }
        term.getStyleClass().add("help-term");
        Label text = new Label(topic.text);
        for (Label label : List.of(term, text)) {
            label.setWrapText(true);
            label.setMinHeight(Region.USE_PREF_SIZE);
        }
        return new HBox(12, term, text);
    }

    private static List<Topic> read(String page) {
        try (InputStream in =
                Objects.requireNonNull(Help.class.getResourceAsStream("/org/spanwise/ui/" + page + ".txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(" \\| ", 2))
                    .map(parts -> new Topic(parts[0], parts.length > 1 ? parts[1] : ""))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
