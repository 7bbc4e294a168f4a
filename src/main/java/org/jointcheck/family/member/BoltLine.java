package org.jointcheck.family.member;

import org.jointcheck.family.common.Bolt;
import org.jointcheck.input.Field;
import org.jointcheck.input.Remarks;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields that place the bolts in the leg of an angle. Index 1 is along the force. */
record BoltLine(
        @Field("Number of bolts in a line") int n1,

        @Field(value = "Number of lines; only 1 is covered", fallback = "1", assumed = false)
        int n2,

        @Field(value = "Between the bolts; required if there are several", unit = Unit.LENGTH) @Nullable
        Double p1,

        @Field(value = "Between the lines", unit = Unit.LENGTH) @Nullable
        Double p2,

        @Field(value = "To the toe of the connected leg", unit = Unit.LENGTH)
        double e2) {

    /** Null for a single bolt. */
    @Nullable
    Double pitch() {
        return n1 > 1 ? p1 : null;
    }

    /** From the first bolt to the last. */
    double length() {
        return p1 == null ? 0 : (n1 - 1) * p1;
    }

    /** Makes the item invalid if a hole cuts another, the toe, or the other leg. */
    void vet(Bolt bolt, AngleSet angles, Remarks remarks) {
        bolt.requireClear(e2, "the toe of the angle", "bolts.e2", remarks);
        bolt.requireClear(angles.connectedLeg() - angles.section().t() - e2, "the other leg", "bolts.e2", remarks);
        if (n1 > 1) {
            bolt.requireApart(
                    remarks.required(p1, "bolts.p1", "is required: it is the distance between the bolts"),
                    "bolts.p1",
                    remarks);
        }
    }
}
