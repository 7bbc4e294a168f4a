package org.jointcheck.formula;

import org.jointcheck.fact.Series;

/** A number for each load case. Where all have the same, it is kept and worked out once. Immutable. */
final class Column {
    static final Column ZERO = of(0);
    static final Column ABSENT = of(Values.ABSENT);

    private final double[] values;

    private Column(double[] values) {
        this.values = values;
    }

    static Column of(double everywhere) {
        return new Column(new double[] {everywhere});
    }

    static Column of(Series series) {
        return new Column(series.condensed());
    }

    /** Takes the array over. */
    private static Column of(double[] values) {
        for (double value : values) {
            if (Double.compare(value, values[0]) != 0) {
                return new Column(values);
            }
        }
        return values.length == 1 ? new Column(values) : of(values[0]);
    }

    boolean isUniform() {
        return values.length == 1;
    }

    double at(int load) {
        return values[isUniform() ? 0 : load];
    }

    boolean anyAbsent() {
        for (double value : values) {
            if (Values.isAbsent(value)) {
                return true;
            }
        }
        return false;
    }

    /** For a column of truths. */
    boolean any(boolean truth) {
        for (double value : values) {
            if (truth ? Values.isTrue(value) : value == 0) {
                return true;
            }
        }
        return false;
    }

    Column apply(Operator operator, Column right) {
        double[] results = new double[Math.max(values.length, right.values.length)];
        operator.applyToAll(values, right.values, results);
        return of(results);
    }

    Column apply(Builtin function) {
        double[] results = new double[values.length];
        for (int load = 0; load < results.length; load++) {
            results[load] = function.apply(values[load]);
        }
        return of(results);
    }

    Column combine(Builtin function, Column next) {
        double[] results = new double[Math.max(values.length, next.values.length)];
        for (int load = 0; load < results.length; load++) {
            results[load] = function.combine(at(load), next.at(load));
        }
        return of(results);
    }

    /** For a column of truths: of each load case, the number of the branch that it takes. */
    Column choose(Column then, Column otherwise) {
        if (isUniform()) {
            return Values.isAbsent(values[0]) ? this : values[0] != 0 ? then : otherwise;
        }
        double[] results = new double[values.length];
        for (int load = 0; load < results.length; load++) {
            double truth = values[load];
            results[load] = Values.isAbsent(truth) ? truth : (truth != 0 ? then : otherwise).at(load);
        }
        return of(results);
    }

    /** Fills the load cases that have no number from another column. */
    Column or(Column fallback) {
        if (isUniform()) {
            return Values.isAbsent(values[0]) ? fallback : this;
        }
        double[] results = new double[values.length];
        for (int load = 0; load < results.length; load++) {
            results[load] = Values.isAbsent(values[load]) ? fallback.at(load) : values[load];
        }
        return of(results);
    }
}
