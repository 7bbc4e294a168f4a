package org.jointcheck.family.din;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Grade;
import org.jointcheck.steel.SteelInput;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("One of the pieces of steel that meet in the joint.")
public record Piece(
        @Symbol("beam, plate, support or seat") String name,

        @Symbol(value = "thickness of the wall that is bolted or welded", unit = Unit.LENGTH, field = "support.t")
        @Nullable
        Double t,

        @Symbol("number of such walls") double plies,

        @Symbol(value = "its thickest wall", unit = Unit.LENGTH) @Nullable
        Double tMax,

        @Symbol(value = "the yield strength that names its grade; 0 without a grade", unit = Unit.STRESS)
        double fyNom,

        @Symbol(value = "yield strength as given", unit = Unit.STRESS) @Nullable
        Double fy) {
    /** The strengths of EN 1993 are not used, so any thickness can be read; the rules say how far their own go. */
    static Piece read(
            String name,
            SteelInput steel,
            @Nullable Double t,
            int plies,
            @Nullable Double thickest,
            Catalogue catalogue,
            Remarks remarks) {
        Grade grade = steel.asStated(0, name + ".", catalogue, remarks).grade();
        return new Piece(name, t, plies, thickest, grade == null ? 0 : grade.nominalFy(), steel.fy());
    }
}
