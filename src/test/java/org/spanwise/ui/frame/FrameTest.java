package org.spanwise.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.application.Application;
import org.junit.jupiter.api.Test;
import org.spanwise.ui.WindowTest;

class FrameTest extends WindowTest {
    @Test
    void theDarkThemeReachesTheWindow() {
        onFx(() -> workspace.darkProperty().set(true));
        assertThat(fromFx(Application::getUserAgentStylesheet)).contains("dark");
    }
}
