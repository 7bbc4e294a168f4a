package org.jointcheck.family.member;

import org.jointcheck.family.common.Dimensions;
import org.jointcheck.input.Field;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.AngleSection;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Scrutiny;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of one angle, or of two back to back. */
public record AnglesInput(
        @Field("Section name, such as L 70x7 or L 100x50x8; or give h, b and t") @Nullable
        String section,

        @Field(value = "The longer leg", unit = Unit.LENGTH) @Nullable
        Double h,

        @Field(value = "The shorter leg", unit = Unit.LENGTH) @Nullable
        Double b,

        @Field(value = "Thickness", unit = Unit.LENGTH) @Nullable
        Double t,

        @Field(
                value = "Root radius, in place of the tabulated one; 0 if there is neither",
                unit = Unit.LENGTH,
                range = Field.Range.NOT_NEGATIVE)
        @Nullable
        Double r,

        @Field(value = "Area of one angle, in place of the computed one", unit = Unit.AREA) @Nullable
        Double A,

        @Field(value = "1, or 2 back to back", fallback = "1")
        int count,

        @Field("The leg that is connected; long if absent") @Nullable
        Leg connectedLeg) {

    public enum Leg {
        LONG,
        SHORT
    }

    /** The angles of the fields under {@code group}, such as {@code angles}. */
    AngleSet read(String group, Catalogue catalogue, Remarks remarks) {
        AngleSection legs = section == null ? measured(group, remarks) : named(section, group, catalogue, remarks);
        remarks.require(
                legs.b() <= legs.h(),
                FieldPath.of(group, section == null ? "b" : "section"),
                "the longer leg comes first, as h");
        remarks.require(
                legs.t() < legs.b(),
                FieldPath.of(group, section == null ? "t" : "section"),
                "the thickness must be less than the shorter leg");
        remarks.require(count <= 2, FieldPath.of(group, "count"), "must be 1 or 2");
        remarks.stopIfInvalid();
        // Catalogues differ in the root radius, so a given one counts beside a name too.
        AngleSection angle = r == null && legs.r() > 0
                ? legs
                : new AngleSection(legs.h(), legs.b(), legs.t(), remarks.orAssume(r, FieldPath.of(group, "r"), 0.0));
        requireRoomForFillets(angle, group, remarks);
        boolean shortLeg = angle.b() < angle.h()
                && remarks.orAssume(connectedLeg, FieldPath.of(group, "connectedLeg"), Leg.LONG) == Leg.SHORT;
        return new AngleSet(group, angle, count, area(angle, legs, group, catalogue.scrutiny(), remarks), shortLeg);
    }

    /** The root fillet and the rounded toe, of half its radius, share the inner face of a leg. */
    private static void requireRoomForFillets(AngleSection angle, String group, Remarks remarks) {
        double face = angle.b() - angle.t();
        if (angle.r() + angle.r() / 2 > face) {
            throw remarks.stop(
                    FieldPath.of(group, "r"),
                    "corners of radius " + Unit.LENGTH.format(angle.r()) + " do not fit into "
                            + Unit.LENGTH.format(face));
        }
    }

    /** What a larger radius than the tabulated one adds is believed no further than a given area. */
    private double area(AngleSection angle, AngleSection tabulated, String group, Scrutiny scrutiny, Remarks remarks) {
        boolean enlarged = tabulated.r() > 0 && angle.r() > tabulated.r();
        double own = (enlarged ? tabulated : angle).area();
        return A == null && enlarged
                ? scrutiny.believe(
                        Scrutiny.Kind.PROPERTY, angle.area(), own, FieldPath.of(group, "r"), Unit.AREA, remarks)
                : scrutiny.believe(Scrutiny.Kind.PROPERTY, A, own, FieldPath.of(group, "A"), Unit.AREA, remarks);
    }

    private AngleSection measured(String group, Remarks remarks) {
        if (h == null && b == null && t == null) {
            throw remarks.stop(FieldPath.of(group, "section"), "is required, or else h, b and t");
        }
        Dimensions given = new Dimensions(group, remarks);
        return new AngleSection(given.required(h, "h"), given.required(b, "b"), given.required(t, "t"), 0);
    }

    private AngleSection named(String name, String group, Catalogue catalogue, Remarks remarks) {
        AngleSection angle = catalogue.sections().angle(name, FieldPath.of(group, "section"), remarks);
        Dimensions given = new Dimensions(group, remarks);
        given.requireSame(h, angle.h(), "h");
        given.requireSame(b, angle.b(), "b");
        given.requireSame(t, angle.t(), "t");

        return angle;
    }
}
