package org.jointcheck.family.endplate;

import java.util.Map;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.text.Keywords;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The force in a TensionRow, and what each component leaves for it after the rows before it.")
public record RowForce(
        @Symbol("such as row1 or row3-reversed") String part,
        @Symbol("whether it belongs to the lead sense") boolean lead,
        @Symbol("its number, from the top") int number,
        @Symbol(value = "lever arm", unit = Unit.LENGTH) double hr,

        @Symbol(value = "force in the row", unit = Unit.FORCE)
        double Frow,

        @Symbol(value = "what its bolts resist", unit = Unit.FORCE) @Nullable
        Double Fbolts,

        @Symbol(value = "left by the end plate in bending", unit = Unit.FORCE) @Nullable
        Double Fplate,

        @Symbol(value = "left by the beam web in tension", unit = Unit.FORCE) @Nullable
        Double Fweb,

        @Symbol(value = "left by the column flange in bending", unit = Unit.FORCE) @Nullable
        Double Fflange,

        @Symbol(value = "left by the column web in tension", unit = Unit.FORCE) @Nullable
        Double Fcolumn,

        @Symbol(value = "allowed below a row that its bolts limit", unit = Unit.FORCE) @Nullable
        Double Ftriangular,

        @Symbol(value = "left by the compressed side", unit = Unit.FORCE) @Nullable
        Double Fcompression,

        @Symbol("a sentence that names what limits it") String reason)
        implements Part {
    static RowForce of(TensionRow row, boolean lead, RowWalk.Share share, Component.Kind compression) {
        Map<Component.Kind, Double> left = share.left();
        Run group = share.group();
        return new RowForce(
                row.part(),
                lead,
                row.number(),
                row.hr(),
                share.force(),
                left.get(Component.Kind.BOLTS),
                left.get(Component.Kind.END_PLATE_BENDING),
                left.get(Component.Kind.BEAM_WEB_TENSION),
                left.get(Component.Kind.COLUMN_FLANGE_BENDING),
                left.get(Component.Kind.COLUMN_WEB_TENSION),
                left.get(Component.Kind.TRIANGULAR),
                left.get(compression),
                "It is limited by " + Keywords.of(share.limit())
                        + (group == null
                                ? "."
                                : " of the rows " + group.first() + " to " + group.last() + " together."));
    }
}
