package org.spanwise.ui.common;

import javafx.scene.layout.VBox;

/** A column that remembers its height. JavaFX keeps none for a given width, and would measure wrapped text many times a frame. */
public abstract class MeasuredBox extends VBox {
    private double measuredWidth = Double.NaN;
    private double measuredHeight;

    protected MeasuredBox() {
        setMinHeight(USE_PREF_SIZE);
    }

    @Override
    public final void requestLayout() {
        measuredWidth = Double.NaN;
        super.requestLayout();
    }

    @Override
    protected final double computePrefHeight(double width) {
        if (width != measuredWidth) {
            measuredHeight = super.computePrefHeight(width);
            measuredWidth = width;
        }
        return measuredHeight;
    }
}
