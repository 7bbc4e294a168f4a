package org.jointcheck.family.pinned;

import java.util.Optional;
import org.jointcheck.family.common.Position;
import org.jointcheck.family.common.Profile;
import org.jointcheck.family.common.SupportKind;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.ISection;
import org.jointcheck.steel.Scrutiny;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What a pinned beam is fixed to, as far as it is known. A splice has neither profile nor wall.
 *
 * @param t the thickness of the wall that is bolted or welded to
 * @param otherSideV the size of the shear from its other face
 */
public record Support(
        SupportKind kind,
        @Nullable Profile profile,
        @Nullable Double t,
        boolean atTop,
        double otherSideV) {
    public static Support read(@Nullable SupportInput input, Catalogue catalogue, Remarks remarks) {
        if (input == null) {
            return new Support(remarks.orAssume(null, "support.kind", SupportKind.COLUMN_FLANGE), null, null, false, 0);
        }
        SupportKind kind = input.kind();
        double otherSideV = Math.abs(input.otherSideV());
        Profile profile = input.profile().hasShape() ? input.profile().read("support", catalogue, remarks) : null;
        if (kind == SupportKind.SPLICE) {
            return new Support(kind, null, null, false, otherSideV);
        }
        Double wall = input.t();
        if (profile != null) {
            double own = kind.isWeb() ? profile.shape().tw() : profile.shape().tf();
            wall = catalogue.scrutiny().believe(Scrutiny.Kind.WALL, wall, own, "support.t", Unit.LENGTH, remarks);
        }
        return new Support(kind, profile, wall, input.position() == Position.TOP, otherSideV);
    }

    public boolean isSplice() {
        return kind == SupportKind.SPLICE;
    }

    /** The column, if the beam is fixed to the flange of one whose section is known. */
    public Optional<ISection> flangeOf() {
        return Optional.ofNullable(profile)
                .filter(unused -> kind == SupportKind.COLUMN_FLANGE)
                .map(Profile::shape);
    }
}
