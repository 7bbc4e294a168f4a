package org.jointcheck.family.member;

import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.family.LoadInput;
import org.jointcheck.family.common.BoltInput;
import org.jointcheck.family.common.FurtherLoads;
import org.jointcheck.input.Field;
import org.jointcheck.input.FromMember;
import org.jointcheck.input.Inline;
import org.jointcheck.input.MemberLink;
import org.jointcheck.steel.SteelInput;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of {@code gusset}. Index 1 is along the force. */
record GussetInput(
        @Field("The angles, each bolted through one leg") AnglesInput angles,
        @Field("The gusset plate") Plate plate,

        @Field("One line of bolts through the angles and the plate")
        Bolts bolts,

        @Field("The fillet welds of the plate to the support, one on each face") @Nullable
        Fillets weld,

        @Field("What the plate is welded to; it counts for the weld only") @Nullable
        Support support,

        @Field(value = "The steel is open to weather or corrosion", fallback = "false")
        boolean exposed,

        @Inline MemberLink link,

        @Field("Design values, one set for each load combination") @Nullable
        List<Load> loads) {

    record Plate(
            @Field(value = "Thickness", unit = Unit.LENGTH) double t,
            @Inline SteelInput steel,

            @Field(value = "From the last bolt to the end of the plate, along the force", unit = Unit.LENGTH)
            double e1,

            @Field(value = "From the bolts to the nearer side edge", unit = Unit.LENGTH)
            double e2,

            @Field(value = "Across the force, at the bolt nearest the weld; 2·e2 if absent", unit = Unit.LENGTH)
            @Nullable
            Double width) {}

    record Bolts(
            @Inline BoltInput bolt,

            @Field(value = "To the end of the angle", unit = Unit.LENGTH)
            double e1,

            @Inline BoltLine line) {}

    record Fillets(
            @Field(value = "Throat", unit = Unit.LENGTH) double a,

            @Field(value = "Effective length of each fillet; nothing is deducted for its ends", unit = Unit.LENGTH)
            double length,

            @Field(
                    value = "Between the force and the weld line, from 0 to 90",
                    unit = Unit.ANGLE,
                    range = Field.Range.NOT_NEGATIVE)
            double angle,

            @Field(
                    value = "From the middle of the weld to where the line of force crosses it",
                    unit = Unit.LENGTH,
                    range = Field.Range.ANY)
            double e) {}

    record Support(
            @Field(value = "Thickness of the wall that is welded to", unit = Unit.LENGTH) @Nullable
            Double t,

            @Inline SteelInput steel) {}

    record Load(
            @Field(LoadInput.NAME) @Nullable String name,

            @Field(
                    value = "Axial force in all the angles together, tension positive",
                    unit = Unit.FORCE,
                    range = Field.Range.ANY,
                    fallback = "0",
                    assumed = false)
            @FromMember(FromMember.Force.AXIAL)
            double N,

            @FromMember(FromMember.Force.SHEAR)
            @Field(
                    value = "Shear in the plane of the plate; it must be stray",
                    unit = Unit.FORCE,
                    range = Field.Range.ANY)
            @Nullable
            Double V,

            @Inline FurtherLoads further)
            implements LoadInput {
        boolean hasForce() {
            return Stream.concat(Stream.of(N, V), further.forces()).anyMatch(force -> force != null && force != 0);
        }
    }
}
