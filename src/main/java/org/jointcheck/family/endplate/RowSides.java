package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The yield patterns above and below a Row, where no other row takes part.")
public record RowSides(
        @Symbol("the number of the row") int number,
        @Symbol("whether this is the column flange") boolean inColumn,

        @Symbol("whether it lies in the extension of the plate")
        boolean extension,

        @Symbol(value = "bolt to the hinge line", unit = Unit.LENGTH)
        double m,

        @Symbol(value = "the edge distance that bounds the prying force", unit = Unit.LENGTH)
        double emin,

        @Symbol(value = "circular pattern above the row", unit = Unit.LENGTH)
        double cpAbove,

        @Symbol(value = "non-circular pattern above the row", unit = Unit.LENGTH)
        double ncAbove,

        @Symbol(value = "circular pattern below the row", unit = Unit.LENGTH)
        double cpBelow,

        @Symbol(value = "non-circular pattern below the row", unit = Unit.LENGTH)
        double ncBelow) {
    /** A row in an extension is never in a group, so its patterns can be halved. */
    public static RowSides ofExtension(int number, double mx, double ex, double cp, double nc) {
        return new RowSides(number, false, true, mx, ex, cp / 2, nc / 2, cp / 2, nc / 2);
    }
}
