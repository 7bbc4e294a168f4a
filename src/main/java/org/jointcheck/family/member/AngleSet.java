package org.jointcheck.family.member;

import org.jointcheck.family.common.Bolt;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.AngleSection;
import org.jspecify.annotations.Nullable;

/**
 * One angle, or two back to back.
 *
 * @param group the name of their fields, and the part of their findings; empty in a member
 * @param area that of one angle
 */
record AngleSet(String group, AngleSection section, int count, double area, boolean onShortLeg) {

    double connectedLeg() {
        return onShortLeg ? section.b() : section.h();
    }

    double freeLeg() {
        return onShortLeg ? section.h() : section.b();
    }

    /** The fact of angles whose end is welded or not described. */
    Angles unbolted(boolean welded) {
        return new Angles(
                group,
                count,
                section.t(),
                connectedLeg(),
                freeLeg(),
                welded,
                false,
                null,
                null,
                null,
                null,
                null,
                section.r());
    }

    /** The fact of bolted angles, {@link BoltLine#vet vetted}. */
    Angles bolted(Bolt bolt, BoltLine line, Remarks remarks) {
        line.vet(bolt, this, remarks);
        remarks.require(area > bolt.d0() * section.t(), FieldPath.of(group, "A"), "is no more than the hole takes");
        return new Angles(
                group,
                count,
                section.t(),
                connectedLeg(),
                freeLeg(),
                false,
                true,
                (double) line.n1(),
                line.pitch(),
                line.e2(),
                bolt.d0(),
                bolt.d(),
                section.r());
    }

    /** {@code hole} is the diameter of the holes, if they are bolted. */
    Tie asTie(@Nullable Double hole, double fy, @Nullable Double fu, boolean secondOrder) {
        double thickness = count * section.t();
        double excess = Math.max(0, freeLeg() - connectedLeg()) * thickness;
        return new Tie(group, count * area, hole == null ? null : hole * thickness, excess, fy, fu, secondOrder);
    }
}
