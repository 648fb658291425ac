package org.spanwise.ui.frame;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import org.spanwise.ui.common.Controls;

/** The light and dark looks. Dialogs and menus take theirs from the window that owns them. */
final class Theme {
    private Theme() {}

    static void install(Scene scene, ObservableValue<Boolean> dark) {
        for (String sheet : List.of("controlsfx.css", "window.css")) {
            scene.getStylesheets()
                    .add(Objects.requireNonNull(Theme.class.getResource("/org/spanwise/ui/" + sheet))
                            .toExternalForm());
        }
        Controls.follow(
                dark,
                isDark -> Application.setUserAgentStylesheet(
                        (isDark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS()));
    }
}
