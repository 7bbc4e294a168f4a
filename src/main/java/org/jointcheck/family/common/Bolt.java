package org.jointcheck.family.common;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.input.Remarks;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;

@Fact("The kind of bolt in one group, and its hole.")
public record Bolt(
        @Symbol("the group's field, such as bolts") String group,
        @Symbol("such as M20") String size,
        @Symbol("such as 8.8") String boltClass,

        @Symbol(value = "diameter of the bolt", unit = Unit.LENGTH)
        double d,

        @Symbol(value = "diameter of the hole", unit = Unit.LENGTH)
        double d0,

        @Symbol(value = "stress area", unit = Unit.AREA) double As,

        @Symbol(value = "diameter of the usual washer", unit = Unit.LENGTH)
        double dWasher,

        @Symbol(value = "two washers, half the head and half the nut", unit = Unit.LENGTH)
        double Ladd,

        @Symbol(value = "ultimate strength of the bolt", unit = Unit.STRESS)
        double fub,

        @Symbol("factor for shear through the thread") double alphaThread,

        @Symbol("whether the shear plane passes through the thread")
        boolean threaded,

        @Symbol("whether the hole is neither oversize nor slotted")
        boolean plainHole,

        @Symbol(value = "clearance of a normal hole", unit = Unit.LENGTH)
        double clearance,

        @Symbol(value = "clearance of this hole", unit = Unit.LENGTH)
        double play) {

    /** Stands in for the bolts of a group that is not given, so that its rules can ask for it. It has no class. */
    public Bolt standIn(String otherGroup) {
        return new Bolt(
                otherGroup, size, "", d, d0, As, dWasher, Ladd, fub, alphaThread, threaded, plainHole, clearance, play);
    }

    /** Makes the item invalid if the hole, at a distance from {@code what}, would cut it. */
    public void requireClear(double distance, String what, String field, Remarks remarks) {
        if (Tolerance.atMost(distance, d0 / 2)) {
            remarks.invalid(
                    field,
                    "a hole of " + Unit.LENGTH.format(d0) + " does not fit: its centre is "
                            + Unit.LENGTH.format(Math.abs(distance)) + (distance < 0 ? " beyond " : " from ") + what);
        }
    }

    /** Makes the item invalid if two holes at a pitch would run into each other. */
    public void requireApart(double pitch, String field, Remarks remarks) {
        if (Tolerance.atMost(pitch, d0)) {
            remarks.invalid(
                    field,
                    "holes of " + Unit.LENGTH.format(d0) + " run into each other at " + Unit.LENGTH.format(pitch));
        }
    }
}
