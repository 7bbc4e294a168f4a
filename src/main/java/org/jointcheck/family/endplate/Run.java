package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("One bolt row, or consecutive rows that can yield as a group.")
public record Run(
        @Symbol("the number of its top row") int first,
        @Symbol("the number of its lowest row") int last,
        @Symbol("whether this is the column flange") boolean inColumn,

        @Symbol(value = "its top row to its lowest", unit = Unit.LENGTH)
        double pitches,

        @Symbol("whether any load pulls on all its rows") boolean inTension)
        implements Part {
    @Override
    public String part() {
        return side(inColumn) + "." + rows();
    }

    /** Such as {@code row1} or {@code rows1-3}. */
    String rows() {
        return first == last ? "row" + first : "rows" + first + "-" + last;
    }

    static String side(boolean inColumn) {
        return inColumn ? "column" : "plate";
    }
}
