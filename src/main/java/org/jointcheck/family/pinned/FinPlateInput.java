package org.jointcheck.family.pinned;

import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.family.common.BeamInput;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of {@code fin-plate}, under either code. */
public record FinPlateInput(
        @Field("The supported beam") BeamInput beam,
        @Field("What the plate is welded to") @Nullable SupportInput support,
        @Field("The plate on the beam web") Fin plate,

        @Field("The bolts through the plate and the beam web")
        BoltsInput bolts,

        @Field(value = "Face of the support to the centroid of the bolts", unit = Unit.LENGTH)
        double z,

        @Field(
                value = "Face of the support to the end of the beam",
                unit = Unit.LENGTH,
                range = Field.Range.NOT_NEGATIVE)
        double gap,

        @Field("The weld of the plate to the support") @Nullable
        WeldInput weld,

        @Inline Setting setting,
        @Inline DinOptions din,

        @Field("DIN 18800 only: slip must be limited, so holes also count in compression and shear; false if absent")
        @Nullable
        Boolean limitDeformation) {

    /** The fields of the plate. */
    public record Fin(
            @Inline PlateInput size,

            @Field(value = "1, or 2 for a plate on each side of the web", fallback = "1")
            int count) {}

    /** Its geometry, {@link WebSide#vet vetted}. */
    public WebSide geometry(Bolt bolt, Catalogue catalogue, Remarks remarks) {
        remarks.require(plate.count() <= 2, "plate.count", "must be 1 or 2");
        BeamEnd end = beam.read(catalogue, remarks);
        WebSide side = new WebSide(
                end,
                Support.read(support, catalogue, remarks),
                Plate.place("plate", plate.size(), plate.count(), end, remarks),
                BoltGrid.alongWeb(bolts, bolt, plate.size(), z, remarks),
                z,
                gap);
        side.vet(remarks);
        return side;
    }
}
