package org.jointcheck.family.din;

import java.util.List;
import org.jointcheck.family.LoadInput;
import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.family.common.BeamInput;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.BoltInput;
import org.jointcheck.family.common.FurtherLoads;
import org.jointcheck.family.pinned.BoltsInput;
import org.jointcheck.family.pinned.DinOptions;
import org.jointcheck.family.pinned.EndLoad;
import org.jointcheck.family.pinned.PlateInput;
import org.jointcheck.family.pinned.Support;
import org.jointcheck.family.pinned.SupportInput;
import org.jointcheck.family.pinned.SupportSide;
import org.jointcheck.family.pinned.WeldInput;
import org.jointcheck.input.Field;
import org.jointcheck.input.FromMember;
import org.jointcheck.input.Inline;
import org.jointcheck.input.MemberLink;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.SteelInput;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of {@code seat}. */
record SeatInput(
        @Field("The supported beam") BeamInput beam,

        @Field("What the seat is welded to, and the end plate bolted to") @Nullable
        SupportInput support,

        @Field("The block on which the bottom flange rests") Block seat,

        @Field("The end plate, welded to the top flange and the web; it begins in the middle of that flange")
        EndPlate plate,

        @Field("The two bolts that keep the beam from tipping")
        Pair bolts,

        @Field("The weld of the end plate to the beam") @Nullable
        WeldInput weld,

        @Field(value = "Span of the beam", unit = Unit.LENGTH) @Nullable
        Double span,

        @Inline DinOptions din,
        @Inline MemberLink link,

        @Field("Design values, one set for each load combination") @Nullable
        List<Load> loads) {

    record Block(
            @Field(value = "Height", unit = Unit.LENGTH) double h,

            @Field(value = "Projection from the support", unit = Unit.LENGTH)
            double t,

            @Field(value = "Width", unit = Unit.LENGTH) double b,
            @Inline SteelInput steel,

            @Field("Its fillet welds to the support") @Nullable
            Fillets weld) {}

    record Fillets(
            @Field(value = "Throat", unit = Unit.LENGTH) double a,

            @Field(value = "Where they run", fallback = "sides")
            Run kind) {
        enum Run {
            SIDES,
            ALL_ROUND
        }
    }

    record EndPlate(
            @Field(value = "Height", unit = Unit.LENGTH) double h,
            @Field(value = "Thickness", unit = Unit.LENGTH) double t,

            @Field(value = "Width; p2 + 2·e2 if absent", unit = Unit.LENGTH) @Nullable
            Double b,

            @Inline SteelInput steel) {}

    record Pair(
            @Inline BoltInput bolt,

            @Field(value = "Number of rows; only 1 is covered", fallback = "1", assumed = false)
            int n1,

            @Field(value = "Number of vertical lines; only 2 are covered", fallback = "2", assumed = false)
            int n2,

            @Field(value = "Top of the plate to the bolts", unit = Unit.LENGTH)
            double e1,

            @Field(value = "Between the rows", unit = Unit.LENGTH) @Nullable
            Double p1,

            @Field(value = "To the side of the plate; may be left to follow from plate.b", unit = Unit.LENGTH) @Nullable
            Double e2,

            @Field(value = "Gauge across the web", unit = Unit.LENGTH)
            double p2,

            @Field("Fitted bolts; false if absent") @Nullable
            Boolean fitted,

            @Field("The holes are punched, not drilled; false if absent") @Nullable
            Boolean punched) {
        BoltsInput asGroup() {
            return new BoltsInput(bolt, n1, n2, e1, p1, e2, p2, fitted, punched);
        }
    }

    record Load(
            @Field(LoadInput.NAME) @Nullable String name,

            @FromMember(value = FromMember.Force.SHEAR, sign = FromMember.Sign.DOWNWARD)
            @Field(value = "End shear, downwards", unit = Unit.FORCE, range = Field.Range.ANY)
            @Nullable
            Double V,

            @FromMember(FromMember.Force.AXIAL)
            @Field(value = "Axial force, tension positive", unit = Unit.FORCE, range = Field.Range.ANY)
            @Nullable
            Double N,

            @Inline FurtherLoads further,

            @Field(
                    value = "N is an accidental tying force that acts alone; V is ignored",
                    fallback = "false",
                    assumed = false)
            boolean tying,

            @Field(
                    value = "Uniform load, for the tipping moment; needs a span",
                    unit = Unit.LINE_LOAD,
                    range = Field.Range.ANY)
            @Nullable
            Double q,

            @Field(value = "Point load at midspan, for the tipping moment", unit = Unit.FORCE, range = Field.Range.ANY)
            @Nullable
            Double P,

            @Field(value = "Tipping moment, in place of q and P", unit = Unit.MOMENT, range = Field.Range.ANY) @Nullable
            Double Mt,

            @Field(value = "Span, in place of the item's", unit = Unit.LENGTH) @Nullable
            Double span)
            implements LoadInput {
        EndLoad asEndLoad() {
            return new EndLoad(name, V, N, further, tying, null, q, P, null, null, null, null, span);
        }
    }

    /** The end plate, which is a short header plate; not yet {@link SupportSide#vet vetted}. */
    SupportSide geometry(Bolt bolt, Catalogue catalogue, Remarks remarks) {
        BeamEnd end = beam.read(catalogue, remarks);
        PlateInput size =
                new PlateInput(plate.h(), plate.t(), plate.b(), end.shape().tf() / 2, plate.steel());
        return SupportSide.ofHeaderPlate(
                end,
                Support.read(support, catalogue, remarks),
                size,
                bolts.asGroup(),
                bolt,
                WeldInput.throatOf(weld),
                remarks);
    }
}
