package org.jointcheck.family.pinned;

import org.jointcheck.family.common.BeamInput;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of {@code header-plate}, under either code. */
public record HeaderPlateInput(
        @Field("The supported beam") BeamInput beam,
        @Field("What the plate is bolted to") @Nullable SupportInput support,
        @Field("The plate on the end of the beam") EndPlate plate,

        @Field("The bolts through the plate and the support")
        BoltsInput bolts,

        @Field("The weld of the plate to the beam web") @Nullable
        WeldInput weld,

        @Field(
                value = "Moment resistance with the flange in contact; asks for the check as a quasi-pinned joint",
                unit = Unit.MOMENT,
                range = Field.Range.NOT_NEGATIVE)
        @Nullable
        Double MjRd,

        @Inline Setting setting,
        @Inline DinOptions din) {

    /** The fields of the plate. */
    public record EndPlate(
            @Inline PlateInput size,

            @Field("DIN 18800 only: the flanges that it is welded to besides the web; those that it reaches if absent")
            @Nullable
            Welded welded) {}

    /** The flanges that a plate is welded to. */
    public enum Welded {
        WEB,
        TOP,
        BOTTOM,
        BOTH
    }

    /** Its geometry, not yet {@link SupportSide#vet vetted}: a plate that projects is out of scope rather than invalid. */
    public SupportSide geometry(Bolt bolt, Catalogue catalogue, Remarks remarks) {
        return SupportSide.ofHeaderPlate(
                beam.read(catalogue, remarks),
                Support.read(support, catalogue, remarks),
                plate.size(),
                bolts,
                bolt,
                WeldInput.throatOf(weld),
                remarks);
    }
}
