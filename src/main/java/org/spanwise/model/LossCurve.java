package org.spanwise.model;

import java.util.Comparator;
import java.util.List;

/**
 * Fiber loss by wavelength: linear between its rows, and past its ends the reference curve shifted to meet them. So no
 * rows is the reference curve, and one row shifts it.
 */
public record LossCurve(List<Row> rows) {
    public static final Quantity WAVELENGTH =
            Quantity.real("Wavelength", "nm", 1200, 1750, "The wavelength at which the loss was measured.");
    public static final Quantity LOSS =
            Quantity.real("Fiber loss", "dB/km", 0.05, 2, "The fiber's own loss, without splices or connectors.");
    public static final LossCurve REFERENCE = new LossCurve(List.of());

    /** The loss at one wavelength. */
    public record Row(double wavelengthNm, double dbPerKm) {
        public Row {
            WAVELENGTH.check(wavelengthNm);
            LOSS.check(dbPerKm);
        }
    }

    public LossCurve {
        rows = rows.stream()
                .sorted(Comparator.comparingDouble(Row::wavelengthNm))
                .toList();
        Checks.distinct(rows, Row::wavelengthNm, "The loss table has two rows for the wavelength");
    }

    /** The reference curve, shifted to this loss at 1550 nm. */
    public static LossCurve shiftedTo(double dbPerKm) {
        return new LossCurve(List.of(new Row(Units.REFERENCE_NM, dbPerKm)));
    }

    public double dbPerKm(double wavelengthNm) {
        if (rows.isEmpty()) {
            return reference(wavelengthNm);
        }
        for (int i = 1; i < rows.size(); i++) {
            Row low = rows.get(i - 1);
            Row high = rows.get(i);
            if (wavelengthNm >= low.wavelengthNm && wavelengthNm <= high.wavelengthNm) {
                double share = (wavelengthNm - low.wavelengthNm) / (high.wavelengthNm - low.wavelengthNm);
                return low.dbPerKm + share * (high.dbPerKm - low.dbPerKm);
            }
        }
        Row end = rows.get(wavelengthNm < rows.get(0).wavelengthNm ? 0 : rows.size() - 1);
        // A row far out on the reference curve's flank could otherwise shift its minimum below zero.
        return Math.max(LOSS.min(), end.dbPerKm + reference(wavelengthNm) - reference(end.wavelengthNm));
    }

    /** Whether this is a table and the wavelength lies past its ends. */
    public boolean extrapolates(double wavelengthNm) {
        return rows.size() > 1
                && (wavelengthNm < rows.get(0).wavelengthNm || wavelengthNm > rows.get(rows.size() - 1).wavelengthNm);
    }

    // Rayleigh scattering, a floor and infrared absorption; see docs/model.md for what was fitted.
    private static double reference(double wavelengthNm) {
        double um = wavelengthNm / 1000;
        return 0.775 / (um * um * um * um) + 0.055 + 2.343e11 * Math.exp(-48.48 / um);
    }
}
