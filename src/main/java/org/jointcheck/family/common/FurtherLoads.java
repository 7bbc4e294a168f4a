package org.jointcheck.family.common;

import java.util.stream.Stream;
import org.jointcheck.input.Field;
import org.jointcheck.input.FromMember;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The load fields beyond N and V, for a joint of one member that has no method for them. */
public record FurtherLoads(
        @FromMember(FromMember.Force.OUT_OF_PLANE_SHEAR)
        @Field(value = "Shear across the web or plate; it must be stray", unit = Unit.FORCE, range = Field.Range.ANY)
        @Nullable
        Double Vy,

        @FromMember(FromMember.Force.IN_PLANE_MOMENT)
        @Field(value = "Moment in the plane of V; it must be stray", unit = Unit.MOMENT, range = Field.Range.ANY)
        @Nullable
        Double M,

        @FromMember(FromMember.Force.OUT_OF_PLANE_MOMENT)
        @Field(value = "Moment in the plane of Vy; it must be stray", unit = Unit.MOMENT, range = Field.Range.ANY)
        @Nullable
        Double Mz,

        @FromMember(FromMember.Force.TORSION)
        @Field(value = "Torsion; it must be stray", unit = Unit.MOMENT, range = Field.Range.ANY)
        @Nullable
        Double T) {

    /** Each is null where it is not given. */
    public Stream<@Nullable Double> forces() {
        return Stream.of(Vy, M, Mz, T);
    }
}
