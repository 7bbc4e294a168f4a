package org.jointcheck.family.endplate;

import java.util.List;
import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields that place the bolts of a general end plate, about its centre, with y to the right and z up. */
public record SiteInput(
        @Inline Distances usual, @Field("Each bolt") List<Place> at) {

    public record Place(
            @Field(value = "To the right of the centre", unit = Unit.LENGTH, range = Field.Range.ANY)
            double y,

            @Field(value = "Above the centre", unit = Unit.LENGTH, range = Field.Range.ANY)
            double z,

            @Field("A label; bolts with no wall between them share it")
            String bay,

            @Inline Distances own) {}

    public record Distances(
            @Field(value = "Bolt to the hinge line at the wall that loads it; each bolt needs one", unit = Unit.LENGTH)
            @Nullable
            Double m,

            @Field(value = "Bolt to the free edge opposite that wall; each bolt needs one", unit = Unit.LENGTH)
            @Nullable
            Double e,

            @Field(value = "Bolt to the hinge line at a second wall, at right angles", unit = Unit.LENGTH) @Nullable
            Double m2,

            @Field(value = "Bolt to a free edge at right angles, on the other side", unit = Unit.LENGTH) @Nullable
            Double e1,

            @Field(
                    value = "For a bolt past the end of the wall: its distance to the end of the wall's centre line",
                    unit = Unit.LENGTH)
            @Nullable
            Double lever,

            @Field(value = "A known upper bound of the effective length", unit = Unit.LENGTH) @Nullable
            Double leff) {}
}
