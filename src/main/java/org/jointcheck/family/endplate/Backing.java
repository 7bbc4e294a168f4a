package org.jointcheck.family.endplate;

import java.util.List;
import org.jointcheck.family.Spans;
import org.jointcheck.family.common.Column;
import org.jointcheck.family.common.Position;
import org.jointcheck.family.common.Profile;
import org.jointcheck.family.common.Strength;
import org.jointcheck.family.common.SupportKind;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.NamedDimension;
import org.jspecify.annotations.Nullable;

/**
 * What an end plate is bolted to, as far as it is known. Only a column flange has a profile, steel or stiffeners.
 *
 * @param end from the top of the plate to the end of the column; null if the column goes on
 */
record Backing(
        SupportKind kind,
        @Nullable Profile column,
        @Nullable Strength steel,
        @Nullable Double end,
        @Nullable Double height,
        double beta,
        @Nullable Double stress,
        EndPlateInput.@Nullable Stiffeners stiffeners) {
    private static final double MOST_BETA = 2;

    static Backing read(EndPlateInput.@Nullable Holder input, Catalogue catalogue, Remarks remarks) {
        if (input == null) {
            return bare(remarks.orAssume(null, "support.kind", SupportKind.COLUMN_FLANGE));
        }
        remarks.require(input.beta() == null || input.beta() <= MOST_BETA, "support.beta", "must lie from 0 to 2");
        Profile column = input.profile().hasShape() ? input.profile().read("support", catalogue, remarks) : null;
        Strength steel = Strength.readIfGiven(
                input.profile().steel(), column == null ? 0 : column.shape().tf(), "support", catalogue, remarks);
        if (input.kind() != SupportKind.COLUMN_FLANGE) {
            return bare(input.kind());
        }
        if (column != null) {
            NamedDimension.requireSame(input.t(), column.shape().tf(), "support.t", remarks);
        }
        Spans.requireMillimetres(input.height(), "support.height", remarks);
        boolean atTop = remarks.orAssume(input.position(), "support.position", Position.WITHIN) == Position.TOP;
        remarks.require(
                input.position() != null || input.end() == null || input.end() == 0,
                "support.end",
                "says that the column ends here; set support.position to top");
        return new Backing(
                input.kind(),
                column,
                steel,
                atTop ? remarks.orAssume(input.end(), "support.end", 0.0) : null,
                input.height(),
                remarks.orAssume(input.beta(), "support.beta", 1.0),
                input.sigmaCom() == null ? null : Math.abs(input.sigmaCom()),
                input.stiffeners());
    }

    private static Backing bare(SupportKind kind) {
        return new Backing(kind, null, null, null, null, 0, null, null);
    }

    boolean isSplice() {
        return kind == SupportKind.SPLICE;
    }

    boolean isColumnFlange() {
        return kind == SupportKind.COLUMN_FLANGE;
    }

    boolean isStiffenedAt(boolean topFlange) {
        return stiffeners != null && stiffeners.stiffen(topFlange);
    }

    List<Record> facts() {
        return List.of(
                new Support(
                        isSplice(),
                        isColumnFlange(),
                        beta,
                        stress,
                        end == null ? 0 : end,
                        stiffeners == null ? null : stiffeners.t(),
                        stiffeners == null ? 0 : stiffeners.a()),
                Column.of("support", isColumnFlange(), end != null, column, steel, height));
    }
}
