package org.jointcheck.family.common;

import java.util.Objects;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The least distance of one kind from a bolt to an edge or to the next bolt.")
public record Spacing(
        @Symbol("the field, such as bolts.e1") String part,
        @Symbol("whether it leads to an edge") boolean edge,
        @Symbol("whether it is a pitch along the force") boolean along,

        @Symbol(value = "the distance; absent if the edge is not known", unit = Unit.LENGTH) @Nullable
        Double s,

        @Symbol(value = "diameter of the hole", unit = Unit.LENGTH)
        double d0)
        implements Part {

    /** How far a dimension may be off the others that it follows from. */
    private static final double ROUNDING = 1;

    /** Whether a given dimension is the one that follows from the others, but for rounding. */
    public static boolean agrees(double given, double derived) {
        return Tolerance.atMost(Math.abs(given - derived), ROUNDING);
    }

    public static Spacing toEdge(String part, @Nullable Double distance, Bolt bolt) {
        return new Spacing(part, true, false, distance, bolt.d0());
    }

    /** The same distance, which must be known, in steel that is open to corrosion. */
    public ExposedSpacing exposed(double outerThickness) {
        return new ExposedSpacing(part, edge, Objects.requireNonNull(s), outerThickness);
    }

    public static Spacing alongForce(String part, double pitch, Bolt bolt) {
        return new Spacing(part, false, true, pitch, bolt.d0());
    }

    public static Spacing acrossForce(String part, double pitch, Bolt bolt) {
        return new Spacing(part, false, false, pitch, bolt.d0());
    }
}
