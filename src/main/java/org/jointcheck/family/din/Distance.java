package org.jointcheck.family.din;

import java.util.ArrayList;
import java.util.List;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.family.pinned.BoltGrid;
import org.jointcheck.unit.Unit;

@Fact("A distance from a bolt to an edge or to the next bolt.")
public record Distance(
        @Symbol("its symbol, such as e1") String part,
        @Symbol(value = "the distance", unit = Unit.LENGTH) double s,
        @Symbol("whether it leads to an edge") boolean edge,
        @Symbol("whether it is measured vertically") boolean vertical,

        @Symbol("whether it lies within the lap of the parts, and so has an upper limit")
        boolean bounded,

        @Symbol("whether that edge is welded to a flange") boolean welded)
        implements Part {
    /** The edges and pitches of a plate's bolts. */
    static List<Distance> within(BoltGrid bolts, boolean weldedTop, boolean weldedBottom) {
        List<Distance> all = new ArrayList<>(List.of(
                new Distance("e1", bolts.e1(), true, true, true, weldedTop),
                new Distance("e1u", bolts.e1u(), true, true, true, weldedBottom),
                toSide("e2", bolts.e2())));
        if (bolts.n1() > 1) {
            all.add(new Distance("p1", bolts.p1(), false, true, true, false));
        }
        if (bolts.n2() > 1) {
            all.add(new Distance("p2", bolts.p2(), false, false, true, false));
        }
        return all;
    }

    static Distance toSide(String part, double distance) {
        return new Distance(part, distance, true, false, true, false);
    }

    /** To an edge of the beam or the support that lies beyond the plate. */
    static Distance beyondPlate(String part, double distance, boolean vertical) {
        return new Distance(part, distance, true, vertical, false, false);
    }
}
