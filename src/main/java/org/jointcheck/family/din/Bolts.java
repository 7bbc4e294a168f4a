package org.jointcheck.family.din;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The bolts, in rows and vertical lines.")
public record Bolts(
        @Symbol("their class as a number, such as 8.8; 0 if its name is none")
        double boltClass,

        @Symbol(value = "their diameter", unit = Unit.LENGTH)
        double d,

        @Symbol(value = "diameter of the shank", unit = Unit.LENGTH)
        double ds,

        @Symbol(value = "diameter of the hole", unit = Unit.LENGTH)
        double dL,

        @Symbol(value = "stress area", unit = Unit.AREA) double As,

        @Symbol(value = "ultimate strength of the bolt", unit = Unit.STRESS)
        double fub,

        @Symbol("whether the shear plane passes through the thread")
        boolean threaded,

        @Symbol("whether the holes are neither oversize nor slotted")
        boolean plainHole,

        @Symbol("whether the holes are punched") boolean punched,
        @Symbol("number of rows") double n1,
        @Symbol("number of lines") double n2,

        @Symbol(value = "from the top of the plate to the first row", unit = Unit.LENGTH)
        double e1,

        @Symbol(value = "between the rows; 0 for one row", unit = Unit.LENGTH)
        double p1,

        @Symbol(value = "from the last row to the lower edge of the plate", unit = Unit.LENGTH)
        double e1u,

        @Symbol(value = "from the outer line to the free edge of the plate", unit = Unit.LENGTH)
        double e2,

        @Symbol(value = "between the lines; 0 for one line", unit = Unit.LENGTH)
        double p2,

        @Symbol(value = "from the top of the plate to the centroid of the bolts", unit = Unit.LENGTH)
        double yc,

        @Symbol(value = "sum of the squares of their distances from it", unit = Unit.AREA)
        double Ip) {}
