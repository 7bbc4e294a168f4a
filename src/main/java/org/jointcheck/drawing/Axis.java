package org.jointcheck.drawing;

import java.util.stream.DoubleStream;

/** The range of one axis of a chart, widened to round figures. */
record Axis(double least, double step, int steps) {
    private static final int MOST_STEPS = 7;

    static Axis covering(double least, double most) {
        double span = most > least ? most - least : Math.max(1, Math.abs(most));
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(span / MOST_STEPS)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * decade)
                .filter(candidate -> span / candidate <= MOST_STEPS)
                .findFirst()
                .orElse(10 * decade);
        double start = Math.floor(least / step + 1e-9) * step;
        return new Axis(start, step, Math.max(1, (int) Math.ceil((most - start) / step - 1e-9)));
    }

    double tick(int index) {
        return Math.rint(least / step + index) * step;
    }

    /** 0 at the start of the axis, 1 at its end. */
    double share(double value) {
        return (value - least) / (step * steps);
    }
}
