package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("A bolt row in the end plate or in the column flange, and what bounds its yield patterns.")
public record Row(
        @Symbol("such as plate.row1") String part,
        @Symbol("its number, from the top") int number,
        @Symbol("whether this is the column flange") boolean inColumn,

        @Symbol("whether it lies in the extension of the plate")
        boolean extension,

        @Symbol(value = "row to the face of the flange or stiffener beside it; the nearer of two", unit = Unit.LENGTH)
        @Nullable
        Double toFace,

        @Symbol("whether the flange or stiffener lies above the row")
        boolean cornerAbove,

        @Symbol("whether that is, or is in line with, the top flange")
        boolean besideTop,

        @Symbol("whether another lies on its other side") boolean hemmed,

        @Symbol(value = "row to the free end of the extension, or of the column above it", unit = Unit.LENGTH) @Nullable
        Double toEnd)
        implements Part {}
