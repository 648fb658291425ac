package org.spanwise.ui.state;

import java.util.Set;
import javafx.beans.InvalidationListener;
import org.spanwise.model.Strategy;

/** Shows the strategy As built when a project comes to have such settings, and puts it away when it has none. */
final class AsBuiltSwitch {
    private final Workspace workspace;
    private boolean had;

    private AsBuiltSwitch(Workspace workspace) {
        this.workspace = workspace;
    }

    static void install(Workspace workspace) {
        AsBuiltSwitch watch = new AsBuiltSwitch(workspace);
        workspace.openedProperty().addListener((property, before, now) -> watch.follow(true));
        workspace.projectProperty().addListener((InvalidationListener) project -> watch.follow(false));
        watch.follow(true);
    }

    private void follow(boolean opened) {
        boolean has = workspace.project().hasAsBuilt();
        if (opened || has != had) {
            Set<Strategy> shown = workspace.shownStrategies();
            if (has) {
                shown.add(Strategy.AS_BUILT);
            } else {
                if (shown.equals(Set.of(Strategy.AS_BUILT))) {
                    shown.add(Strategy.FLP);
                }
                shown.remove(Strategy.AS_BUILT);
            }
        }
        had = has;
    }
}
