package org.spanwise.ui.common;

import javafx.scene.control.ScrollPane;

/** Scroll panes for content that changes often. */
public final class ScrollPanes {
    private ScrollPanes() {}

    /** JavaFX keeps the viewport as a picture, so that any change inside draws all of it, twice. This turns that off. */
    public static ScrollPane uncached(ScrollPane pane) {
        pane.skinProperty()
                .addListener((property, before, now) ->
                        pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
        return pane;
    }
}
