package org.jointcheck.family.member;

import org.jointcheck.family.common.ProfileInput;
import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Scalars;
import org.jointcheck.steel.AngleSection;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.NamedDimension;
import org.jointcheck.steel.SteelInput;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of one angle, or of two back to back. */
record AnglesInput(
        @Field("Section name, such as L 70x7 or L 100x50x8; or give h, b and t") @Nullable
        String section,

        @Field(value = "The longer leg", unit = Unit.LENGTH) @Nullable
        Double h,

        @Field(value = "The shorter leg", unit = Unit.LENGTH) @Nullable
        Double b,

        @Field(value = "Thickness", unit = Unit.LENGTH) @Nullable
        Double t,

        @Field(
                value = "Root radius; 0 if neither given nor tabulated",
                unit = Unit.LENGTH,
                range = Field.Range.NOT_NEGATIVE)
        @Nullable
        Double r,

        @Inline SteelInput steel,

        @Field(value = "Area of one angle, in place of the computed one", unit = Unit.AREA) @Nullable
        Double A,

        @Field(value = "1, or 2 back to back", fallback = "1")
        int count,

        @Field("The leg that is connected; long if absent") @Nullable
        Leg connectedLeg) {

    enum Leg {
        LONG,
        SHORT
    }

    /** {@code prefix} is the path of these fields, such as {@code angles.}. */
    AngleSet read(String prefix, Catalogue catalogue, Remarks remarks) {
        AngleSection legs = section == null ? measured(prefix, remarks) : named(section, prefix, catalogue, remarks);
        remarks.require(
                legs.b() <= legs.h(), prefix + (section == null ? "b" : "section"), "the longer leg comes first, as h");
        remarks.require(
                legs.t() < legs.b(),
                prefix + (section == null ? "t" : "section"),
                "the thickness must be less than the shorter leg");
        remarks.require(count <= 2, prefix + "count", "must be 1 or 2");
        remarks.stopIfInvalid();
        AngleSection angle = legs.r() > 0
                ? legs
                : new AngleSection(legs.h(), legs.b(), legs.t(), remarks.orAssume(r, prefix + "r", 0.0));
        boolean shortLeg =
                angle.b() < angle.h() && remarks.orAssume(connectedLeg, prefix + "connectedLeg", Leg.LONG) == Leg.SHORT;
        return new AngleSet(
                angle, count, ProfileInput.override(A, angle.area(), prefix + "A", Unit.AREA, remarks), shortLeg);
    }

    private AngleSection measured(String prefix, Remarks remarks) {
        if (h == null && b == null && t == null) {
            throw remarks.stop(prefix + "section", "is required, or else h, b and t");
        }
        String why = "is required where no section is named";
        return new AngleSection(
                remarks.required(h, prefix + "h", why),
                remarks.required(b, prefix + "b", why),
                remarks.required(t, prefix + "t", why),
                0);
    }

    private AngleSection named(String name, String prefix, Catalogue catalogue, Remarks remarks) {
        AngleSection angle = catalogue
                .sections()
                .angle(name)
                .orElseThrow(() -> remarks.stop(
                        prefix + "section", Scalars.quote(name) + " is no angle; write L 70x7 or L 100x50x8"));
        NamedDimension.requireSame(h, angle.h(), prefix + "h", remarks);
        NamedDimension.requireSame(b, angle.b(), prefix + "b", remarks);
        NamedDimension.requireSame(t, angle.t(), prefix + "t", remarks);
        if (angle.r() > 0) {
            NamedDimension.requireSame(r, angle.r(), prefix + "r", remarks);
        }
        return angle;
    }
}
