package org.jointcheck.family.pinned;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.family.common.Profile;
import org.jointcheck.family.common.Strength;
import org.jointcheck.family.common.SupportKind;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The flange or web that a pinned joint is fixed to, as far as it is known.")
public record Wall(
        @Symbol("whether it is the flange of a column") boolean columnFlange,

        @Symbol("whether it is the web of a column or a beam")
        boolean web,

        @Symbol("whether it is the web of a beam") boolean beamWeb,

        @Symbol(value = "its thickness", unit = Unit.LENGTH, field = "support.t") @Nullable
        Double ts,

        @Symbol(value = "its yield strength", unit = Unit.STRESS, field = "support.grade") @Nullable
        Double fys,

        @Symbol(value = "its ultimate strength", unit = Unit.STRESS, field = "support.grade") @Nullable
        Double fus,

        @Symbol(value = "depth of a column web between its root fillets", unit = Unit.LENGTH) @Nullable
        Double dWall,

        @Symbol(value = "shear from a beam on its other face", unit = Unit.FORCE)
        double Vother,

        @Symbol(value = "depth of the supporting member", unit = Unit.LENGTH, field = "support.section") @Nullable
        Double hSupport,

        @Symbol(value = "width of its flanges", unit = Unit.LENGTH, field = "support.section") @Nullable
        Double bSupport,

        @Symbol(value = "thickness of its web", unit = Unit.LENGTH, field = "support.section") @Nullable
        Double twSupport,

        @Symbol(value = "thickness of its flanges", unit = Unit.LENGTH, field = "support.section") @Nullable
        Double tfSupport,

        @Symbol(value = "its root radius", unit = Unit.LENGTH, field = "support.section") @Nullable
        Double rSupport) {
    static Wall of(Support support, @Nullable Strength steel) {
        SupportKind kind = support.kind();
        Profile profile = support.profile();
        return new Wall(
                kind == SupportKind.COLUMN_FLANGE,
                kind.isWeb(),
                kind == SupportKind.BEAM_WEB,
                support.t(),
                steel == null ? null : steel.fy(),
                steel == null ? null : steel.fu(),
                profile != null && kind == SupportKind.COLUMN_WEB
                        ? profile.shape().straightDepth()
                        : null,
                support.otherSideV(),
                profile == null ? null : profile.shape().h(),
                profile == null ? null : profile.shape().b(),
                profile == null ? null : profile.shape().tw(),
                profile == null ? null : profile.shape().tf(),
                profile == null ? null : profile.shape().r());
    }
}
