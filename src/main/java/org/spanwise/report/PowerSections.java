package org.spanwise.report;

import org.spanwise.io.table.Table;
import org.spanwise.report.tables.EquipmentTables;
import org.spanwise.report.tables.PowerTables;
import org.spanwise.report.tables.PumpTables;
import org.spanwise.study.PowerStudy;

/** The appendix of launch power and amplifier settings. */
final class PowerSections {

    private static final int MOST_ROWS = 400;

    private PowerSections() {}

    static Section appendix(PowerStudy study) {
        Section section = new Section("Appendix: link by link")
                .add(new Part.Prose(
                        "Each link lists its amplifiers in the order that the light meets them; ↔ marks one whose two"
                                + " directions are set alike. For each band: the total power in, the mean gain and its tilt, and the total power out and"
                                + " its tilt. A tilt is positive where it rises with frequency. Attenuators, before or after an amplifier, keep its gain"
                                + " at the minimum or above, and a cap is named where one decides the power. In the last table, a link's figures are"
                                + " those of its worst span."));
        Table types = EquipmentTables.typesInUse(study);
        if (!types.rows().isEmpty()) {
            section.sheet(types)
                    .add(new Part.Grid(types, MOST_ROWS))
                    .add(
                            new Part.Note(
                                    "Under each strategy is the number of amplifiers that it uses. A type's gain is the band's total output over its total input."));
        }
        PowerTables.amplifiersInBrief(study).forEach(table -> section.add(new Part.Grid(table, MOST_ROWS)));
        if (study.pumped()) {
            section.add(new Part.Grid(PumpTables.ofNetwork(study).table(), MOST_ROWS));
        }
        return section.add(new Part.Grid(PowerTables.links(study), MOST_ROWS));
    }
}
