package org.jointcheck.steel;

import org.jointcheck.input.Remarks;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** A dimension that stands beside a section's name must agree with it. */
public final class NamedDimension {
    private NamedDimension() {}

    public static void requireSame(@Nullable Double given, double named, String field, Remarks remarks) {
        if (given != null && !Tolerance.equal(given, named)) {
            remarks.invalid(
                    field,
                    "contradicts the section's name, which gives " + Unit.LENGTH.format(named)
                            + "; give the name or the dimensions");
        }
    }
}
