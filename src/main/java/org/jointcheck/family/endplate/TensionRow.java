package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("A bolt row that carries the moment of one Sense.")
public record TensionRow(
        @Symbol("the part of that sense") String sense,
        @Symbol("its number, from the top") int number,

        @Symbol(value = "its lever arm, to the middle of the compressed flange", unit = Unit.LENGTH)
        double hr,

        @Symbol(value = "pitch to the tension row above, if the plate lets them yield together", unit = Unit.LENGTH)
        @Nullable
        Double pAbove,

        @Symbol(value = "the same below", unit = Unit.LENGTH) @Nullable
        Double pBelow,

        @Symbol(
                value = "pitch to the tension row above, if the column flange lets them yield together",
                unit = Unit.LENGTH)
        @Nullable
        Double pcAbove,

        @Symbol(value = "the same below", unit = Unit.LENGTH) @Nullable
        Double pcBelow)
        implements Part {
    @Override
    public String part() {
        return "row" + number + (sense.isEmpty() ? "" : "-" + sense);
    }
}
