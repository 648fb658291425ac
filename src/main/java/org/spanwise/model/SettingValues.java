package org.spanwise.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A checked value for each {@link Setting}. */
public final class SettingValues {
    static final SettingValues DEFAULTS = new SettingValues(
            Arrays.stream(Setting.values()).mapToDouble(Setting::defaultValue).toArray());

    private final double[] values;

    private SettingValues(double[] values) {
        this.values = values;
    }

    public double get(Setting setting) {
        return values[setting.ordinal()];
    }

    public SettingValues with(Setting setting, double value) {
        double[] changed = values.clone();
        changed[setting.ordinal()] = setting.optional() && value == Setting.NONE
                ? value
                : setting.quantity().check(value) + 0.0;
        return new SettingValues(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SettingValues that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
