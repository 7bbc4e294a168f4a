package org.jointcheck.family.member;

import java.util.List;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.AngleSection;
import org.jointcheck.steel.Steel;
import org.jspecify.annotations.Nullable;

/**
 * One angle, or two back to back.
 *
 * @param area that of one angle
 */
record AngleSet(AngleSection section, int count, double area, boolean onShortLeg) {

    double connectedLeg() {
        return onShortLeg ? section.b() : section.h();
    }

    double freeLeg() {
        return onShortLeg ? section.h() : section.b();
    }

    /** The facts of angles whose end is welded or not described. */
    List<Record> unbolted(Steel steel, boolean welded, boolean secondOrder) {
        return List.of(
                tie("", null, steel, secondOrder),
                new Angles("", count, section.t(), connectedLeg(), freeLeg(), welded, false, null, null, null, null));
    }

    /** The facts of bolted angles, {@link BoltLine#vet vetted}. */
    List<Record> bolted(String part, Steel steel, Bolt bolt, BoltLine line, boolean secondOrder, Remarks remarks) {
        line.vet(bolt, this, remarks);
        double hole = bolt.d0() * section.t();
        remarks.require(area > hole, part.isEmpty() ? "A" : part + ".A", "is no more than the hole takes");
        return List.of(
                tie(part, count * hole, steel, secondOrder),
                new Angles(
                        part,
                        count,
                        section.t(),
                        connectedLeg(),
                        freeLeg(),
                        false,
                        true,
                        (double) line.n1(),
                        line.pitch(),
                        line.e2(),
                        bolt.d0()));
    }

    private Tie tie(String part, @Nullable Double holes, Steel steel, boolean secondOrder) {
        double excess = count * Math.max(0, freeLeg() - connectedLeg()) * section.t();
        return new Tie(part, count * area, holes, excess, steel.fy(), steel.fu(), secondOrder);
    }
}
