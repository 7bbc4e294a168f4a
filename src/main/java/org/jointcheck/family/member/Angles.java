package org.jointcheck.family.member;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("One or two angles, each connected by one leg.")
public record Angles(
        @Symbol("that of their Tie") String part,
        @Symbol("number of angles") double m,

        @Symbol(value = "their thickness", unit = Unit.LENGTH)
        double t,

        @Symbol(value = "the connected leg", unit = Unit.LENGTH)
        double lc,

        @Symbol(value = "the other leg", unit = Unit.LENGTH) double lo,
        @Symbol("whether the end is welded") boolean welded,
        @Symbol("whether it is bolted") boolean bolted,

        @Symbol(value = "number of bolts", field = "bolts") @Nullable
        Double n1,

        @Symbol(value = "their pitch; absent for one bolt", unit = Unit.LENGTH) @Nullable
        Double p1,

        @Symbol(value = "from the bolts to the toe of the connected leg", unit = Unit.LENGTH) @Nullable
        Double e2,

        @Symbol(value = "diameter of the holes", unit = Unit.LENGTH) @Nullable
        Double dHole,

        @Symbol(value = "diameter of the bolts", unit = Unit.LENGTH) @Nullable
        Double dBolt,

        @Symbol(value = "root radius of the angles", unit = Unit.LENGTH)
        double rAngle)
        implements Part {}
