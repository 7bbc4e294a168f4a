package org.jointcheck.input.frame;

import java.util.function.ToDoubleFunction;

/** The six {@linkplain Force forces} at a cross-section, in kN and kNm. One that its table has no column for is NaN. */
public record SectionForces(double n, double vy, double vz, double mx, double my, double mz) {
    /** What lies below is a frame program's rounding noise, whose sign means nothing. */
    public static final double NOISE = 0.001;

    public static final double ABSENT = Double.NaN;
    public static final SectionForces NONE = of(force -> ABSENT);

    public static SectionForces of(ToDoubleFunction<Force> value) {
        // Adding 0 turns −0 into 0, so that equal forces compare as equal.
        return new SectionForces(
                value.applyAsDouble(Force.N) + 0.0,
                value.applyAsDouble(Force.VY) + 0.0,
                value.applyAsDouble(Force.VZ) + 0.0,
                value.applyAsDouble(Force.MX) + 0.0,
                value.applyAsDouble(Force.MY) + 0.0,
                value.applyAsDouble(Force.MZ) + 0.0);
    }

    public double get(Force force) {
        return switch (force) {
            case N -> n;
            case VY -> vy;
            case VZ -> vz;
            case MX -> mx;
            case MY -> my;
            case MZ -> mz;
        };
    }

    public boolean has(Force force) {
        return !Double.isNaN(get(force));
    }

    /** The same forces in axes whose z is the present y. */
    public SectionForces withZAlongY() {
        return new SectionForces(n, 0 - vz, vy, mx, mz, 0 - my);
    }
}
