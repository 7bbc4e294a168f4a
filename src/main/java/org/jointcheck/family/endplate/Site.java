package org.jointcheck.family.endplate;

import org.jointcheck.drawing.Point;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("A bolt of a general end plate. Its other distances are in the Corner of the same part.")
public record Site(
        @Symbol("its number, in the order of the input") int number,
        @Symbol("the label of its bay") String bay,

        @Symbol(value = "its place, to the right of the centre", unit = Unit.LENGTH)
        double y,

        @Symbol(value = "its place, above the centre", unit = Unit.LENGTH)
        double z,

        @Symbol(value = "its distance from the nearest edge of the plate", unit = Unit.LENGTH)
        double toEdge,

        @Symbol("its corner") Corner corner,

        @Symbol(value = "bolt to a free edge at right angles to the wall", unit = Unit.LENGTH) @Nullable
        Double e1,

        @Symbol(value = "bolt to the end of the wall, if it lies past that", unit = Unit.LENGTH) @Nullable
        Double lever,

        @Symbol(value = "upper bound of its effective length, as given", unit = Unit.LENGTH) @Nullable
        Double leffGiven)
        implements Part {
    @Override
    public String part() {
        return corner.part();
    }

    public Point place() {
        return Point.at(y, z);
    }
}
