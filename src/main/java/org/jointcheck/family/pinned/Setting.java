package org.jointcheck.family.pinned;

import java.util.List;
import org.jointcheck.family.common.Bracing;
import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jointcheck.input.MemberLink;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of a pinned joint that tell where it is used and what it carries. */
public record Setting(
        @Field(value = "Span of the beam", unit = Unit.LENGTH) @Nullable
        Double span,

        @Field(Bracing.MEANING + "; braced if absent") @Nullable
        Bracing frame,

        @Field(
                value =
                        "EN 1993 only: what shows that it is a hinge, the calculation of ECCS 126 or a tested standard detail",
                fallback = "eccs126",
                assumed = false)
        HingeBasis hingeBasis,

        @Field(value = "The steel is open to weather or corrosion", fallback = "false")
        boolean exposed,

        @Inline MemberLink link,

        @Field("Design values, one set for each load combination") @Nullable
        List<EndLoad> loads) {

    /** What shows that the joint is a hinge. */
    public enum HingeBasis {
        ECCS126,
        STANDARD_DETAIL
    }
}
