package org.spanwise.model;

/** Conversions between the units that planners use and SI. */
public final class Units {
    public static final double LIGHT_SPEED_M_PER_S = 299_792_458;
    /** The wavelength at which fiber data are quoted. */
    public static final double REFERENCE_NM = 1550;

    /** The 0.1 nm in which instruments and data sheets count noise. */
    public static final double TENTH_NM_GHZ = 12.5;

    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    private Units() {}

    public static double toDb(double ratio) {
        return Math.log(ratio) / NEPERS_PER_DB;
    }

    public static double fromDb(double db) {
        return Math.exp(db * NEPERS_PER_DB);
    }

    public static double toDbm(double watts) {
        return toDb(watts) + 30;
    }

    public static double toWatts(double dbm) {
        return fromDb(dbm - 30);
    }

    /** A loss in dB/km as a power attenuation coefficient. */
    public static double toPerMeter(double dbPerKm) {
        return dbPerKm * NEPERS_PER_DB / 1000;
    }

    public static double toNm(double frequencyThz) {
        return LIGHT_SPEED_M_PER_S / frequencyThz / 1000;
    }

    public static double toThz(double wavelengthNm) {
        return LIGHT_SPEED_M_PER_S / wavelengthNm / 1000;
    }
}
