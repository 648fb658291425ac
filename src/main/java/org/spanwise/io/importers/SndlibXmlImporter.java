package org.spanwise.io.importers;

import org.spanwise.io.Format;
import org.spanwise.io.importers.Draft.Arc;
import org.spanwise.io.importers.Draft.Flow;
import org.spanwise.io.importers.Draft.Site;
import org.spanwise.io.text.Element;

/** SNDlib's XML form, which has positions and demands but no lengths. */
final class SndlibXmlImporter implements Importer {
    @Override
    public Format format() {
        return Format.SNDLIB;
    }

    @Override
    public boolean accepts(Source source) {
        return source.hasXmlRoot("network")
                && !source.xml().all("networkStructure").isEmpty();
    }

    @Override
    public void read(Source source, Draft draft) {
        Element root = source.xml();
        boolean pixels = root.under("networkStructure", "nodes").stream()
                .anyMatch(nodes -> nodes.attribute("coordinatesType").equals("pixel"));
        draft.axes = pixels ? Draft.Axes.DRAWING : Draft.Axes.UNSURE;
        for (Element node : root.under("networkStructure", "nodes", "node")) {
            draft.remarks.attempt(
                    node.place(),
                    () -> draft.add(Site.of(
                            node.attribute("id"),
                            "",
                            Cells.position(node.textAt("coordinates", "x"), node.textAt("coordinates", "y")))));
        }
        for (Element link : root.under("networkStructure", "links", "link")) {
            draft.arcs.add(
                    new Arc(link.textAt("source"), link.textAt("target"), true, Cable.of((Double) null), link.place()));
            draft.remarks.warn(SndlibNativeImporter.LEFT_OUT);
        }
        double gbps = Measure.RATE.factor(root.textAt("meta", "unit")).orElse(1.0);
        for (Element demand : root.under("demands", "demand")) {
            draft.remarks.attempt(
                    demand.place(),
                    () -> draft.flows.add(new Flow(
                            demand.textAt("source"),
                            demand.textAt("target"),
                            gbps * Amounts.number(demand.textAt("demandValue"), "the demand"),
                            demand.place())));
        }
    }
}
