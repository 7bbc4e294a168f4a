package org.jointcheck.family.member;

import org.jointcheck.family.common.ProfileInput;
import org.jointcheck.input.Field;
import org.jointcheck.input.Remarks;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields that replace computed section properties. */
record PropertiesInput(
        @Field(value = "Area, in place of the computed one; of one angle", unit = Unit.AREA) @Nullable
        Double A,

        @Field(value = "Second moment of area about y, in place of the computed one", unit = Unit.INERTIA) @Nullable
        Double Iy,

        @Field(value = "The same about z", unit = Unit.INERTIA) @Nullable
        Double Iz,

        @Field(value = "Plastic modulus about y, in place of the computed one", unit = Unit.MODULUS) @Nullable
        Double Wply,

        @Field(value = "The same about z", unit = Unit.MODULUS) @Nullable
        Double Wplz,

        @Field(value = "Torsion constant, in place of the computed one", unit = Unit.INERTIA) @Nullable
        Double It,

        @Field(
                value = "Warping constant, in place of the computed one",
                unit = Unit.WARPING,
                range = Field.Range.NOT_NEGATIVE)
        @Nullable
        Double Iw) {

    SectionProperties over(SectionProperties computed, Remarks remarks) {
        return new SectionProperties(
                ProfileInput.override(A, computed.A(), "A", Unit.AREA, remarks),
                ProfileInput.override(Iy, computed.Iy(), "Iy", Unit.INERTIA, remarks),
                ProfileInput.override(Iz, computed.Iz(), "Iz", Unit.INERTIA, remarks),
                ProfileInput.override(Wply, computed.Wply(), "Wply", Unit.MODULUS, remarks),
                ProfileInput.override(Wplz, computed.Wplz(), "Wplz", Unit.MODULUS, remarks),
                ProfileInput.override(It, computed.It(), "It", Unit.INERTIA, remarks),
                // Warping may be neglected, and is for a closed section: 0 on either side is no sign of another unit.
                Iw != null && Iw * computed.Iw() == 0
                        ? Iw
                        : ProfileInput.override(Iw, computed.Iw(), "Iw", Unit.WARPING, remarks));
    }
}
