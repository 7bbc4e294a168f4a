package org.jointcheck.family.member;

import static org.jointcheck.steel.Scrutiny.Kind.PROPERTY;

import org.jointcheck.input.Field;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Scrutiny;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields that replace computed section properties. */
public record PropertiesInput(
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

    SectionProperties over(SectionProperties computed, String group, Scrutiny scrutiny, Remarks remarks) {
        return new SectionProperties(
                scrutiny.believe(PROPERTY, A, computed.A(), FieldPath.of(group, "A"), Unit.AREA, remarks),
                scrutiny.believe(PROPERTY, Iy, computed.Iy(), FieldPath.of(group, "Iy"), Unit.INERTIA, remarks),
                scrutiny.believe(PROPERTY, Iz, computed.Iz(), FieldPath.of(group, "Iz"), Unit.INERTIA, remarks),
                scrutiny.believe(PROPERTY, Wply, computed.Wply(), FieldPath.of(group, "Wply"), Unit.MODULUS, remarks),
                scrutiny.believe(PROPERTY, Wplz, computed.Wplz(), FieldPath.of(group, "Wplz"), Unit.MODULUS, remarks),
                scrutiny.believe(PROPERTY, It, computed.It(), FieldPath.of(group, "It"), Unit.INERTIA, remarks),
                scrutiny.believe(PROPERTY, Iw, computed.Iw(), FieldPath.of(group, "Iw"), Unit.WARPING, remarks));
    }
}
