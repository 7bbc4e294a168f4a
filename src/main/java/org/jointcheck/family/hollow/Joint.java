package org.jointcheck.family.hollow;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("A hollow-section joint as a whole. What has the index 2, and g and e, is absent unless it is a K joint.")
public record Joint(
        @Symbol("whether it is a K or N joint") boolean kJoint,
        @Symbol("whether it is an X joint") boolean xJoint,

        @Symbol(value = "depth of brace 1", unit = Unit.LENGTH)
        double h1,

        @Symbol(value = "width of brace 1", unit = Unit.LENGTH)
        double b1,

        @Symbol(value = "wall of brace 1", unit = Unit.LENGTH)
        double t1,

        @Symbol(value = "angle of brace 1", unit = Unit.ANGLE)
        double theta1,

        @Symbol(value = "depth of brace 2", unit = Unit.LENGTH) @Nullable
        Double h2,

        @Symbol(value = "width of brace 2", unit = Unit.LENGTH) @Nullable
        Double b2,

        @Symbol(value = "wall of brace 2", unit = Unit.LENGTH) @Nullable
        Double t2,

        @Symbol(value = "angle of brace 2", unit = Unit.ANGLE) @Nullable
        Double theta2,

        @Symbol(value = "gap; negative for an overlap", unit = Unit.LENGTH, field = "gap") @Nullable
        Double g,

        @Symbol(value = "eccentricity, positive away from the braces", unit = Unit.LENGTH, field = "eccentricity")
        @Nullable
        Double e,

        @Symbol("whether M0 holds the moment from the eccentricity")
        boolean eccentricityModelled,

        @Symbol("whether the brace moments are to be ignored")
        boolean momentsAreSecondary,

        @Symbol(value = "axial force in brace 1", unit = Unit.FORCE)
        Series N1,

        @Symbol(value = "axial force in brace 2", unit = Unit.FORCE)
        Series N2,

        @Symbol(value = "whether any brace carries a moment", truth = true)
        Series braceMoment) {}
