package org.jointcheck.fact;

import java.util.Arrays;

/**
 * One number for each load case of an item. A rule whose formulas use a series is worked out for every load case. After
 * the last comes the idle case, in which no force acts: it gives the resistances of an item without loads.
 */
public final class Series {
    private final double[] values;
    private final boolean isUniform;

    private Series(double[] values) {
        this.values = values;
        int same = 1;
        while (same < loadCount() && Double.compare(values[same], values[0]) == 0) {
            same++;
        }
        this.isUniform = same >= loadCount();
    }

    /** Asks {@code values} for each load case, and for the idle one at {@code loadCount}. */
    public static Series of(int loadCount, java.util.function.IntToDoubleFunction values) {
        double[] all = new double[loadCount + 1];
        Arrays.setAll(all, values);
        return new Series(all);
    }

    /** Without the idle case. */
    public int loadCount() {
        return values.length - 1;
    }

    /** The numbers of the load cases, without the idle one; a single number if they all have the same. */
    public double[] condensed() {
        return Arrays.copyOf(values, isUniform ? 1 : loadCount());
    }

    /** NaN where the value is absent. */
    public double at(int load) {
        return values[load];
    }
}
