package org.spanwise.ui.results.traffic;

import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Panel;

/** The Summary tab. */
public final class SummaryPanel extends Panel {
    public SummaryPanel(Desk desk) {
        super(new SummaryController(desk));
    }
}
