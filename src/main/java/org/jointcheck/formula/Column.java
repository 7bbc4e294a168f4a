package org.jointcheck.formula;

import java.util.function.DoublePredicate;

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

    /** Takes the array over. */
    static Column of(double[] values) {
        for (double value : values) {
            if (Double.compare(value, values[0]) != 0) {
                return new Column(values);
            }
        }
        return of(values[0]);
    }

    double at(int load) {
        return values[Math.min(load, values.length - 1)];
    }

    boolean any(DoublePredicate test) {
        for (double value : values) {
            if (test.test(value)) {
                return true;
            }
        }
        return false;
    }

    Column apply(Operator operator, Column right) {
        double[] results = new double[Math.max(values.length, right.values.length)];
        for (int load = 0; load < results.length; load++) {
            results[load] = operator.apply(at(load), right.at(load));
        }
        return new Column(results);
    }

    Column apply(Builtin function) {
        double[] results = new double[values.length];
        for (int load = 0; load < results.length; load++) {
            results[load] = function.apply(values[load]);
        }
        return new Column(results);
    }

    Column combine(Builtin function, Column next) {
        double[] results = new double[Math.max(values.length, next.values.length)];
        for (int load = 0; load < results.length; load++) {
            results[load] = function.combine(at(load), next.at(load));
        }
        return new Column(results);
    }

    /** For a column of truths: of each load case, the number of the branch that it takes. */
    Column choose(Column then, Column otherwise) {
        if (values.length == 1) {
            return Values.isAbsent(values[0]) ? this : values[0] != 0 ? then : otherwise;
        }
        double[] results = new double[values.length];
        for (int load = 0; load < results.length; load++) {
            double truth = values[load];
            results[load] = Values.isAbsent(truth) ? truth : (truth != 0 ? then : otherwise).at(load);
        }
        return new Column(results);
    }

    /** Fills the load cases that have no number from another column. */
    Column or(Column fallback) {
        if (values.length == 1) {
            return Values.isAbsent(values[0]) ? fallback : this;
        }
        double[] results = new double[values.length];
        for (int load = 0; load < results.length; load++) {
            results[load] = Values.isAbsent(values[load]) ? fallback.at(load) : values[load];
        }
        return new Column(results);
    }
}
