package org.spanwise.ui.map;

import javafx.scene.Scene;
import org.spanwise.chart.map.MapStyle;

/** For tests outside this package: how the map is drawn. */
public final class MapStyles {
    private MapStyles() {}

    public static MapStyle of(Scene scene) {
        return ((MapView) scene.lookup("#map")).style();
    }
}
