package org.spanwise.ui.results.traffic;

import org.spanwise.study.Variants;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Panel;

/** The Blocking tab. */
public final class BlockingPanel extends Panel {
    private final BlockingController controller;

    public BlockingPanel(Desk desk) {
        this(new BlockingController(desk));
    }

    private BlockingPanel(BlockingController controller) {
        super(controller);
        this.controller = controller;
    }

    @Override
    public void run() {
        controller.simulate();
    }

    public Variants variants() {
        return controller.request().variants();
    }
}
