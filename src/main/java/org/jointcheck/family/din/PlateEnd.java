package org.jointcheck.family.din;

import java.util.List;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.family.pinned.BoltGrid;
import org.jointcheck.family.pinned.Plate;
import org.jointcheck.unit.Unit;

@Fact("The upper or the lower end of the plate.")
public record PlateEnd(
        @Symbol("top or bottom") String part,

        @Symbol(value = "from the outer face of that flange to the plate", unit = Unit.LENGTH)
        double u,

        @Symbol(value = "from the end of the plate to the nearest row of bolts", unit = Unit.LENGTH)
        double eRow,

        @Symbol("whether that flange is notched") boolean atNotch,
        @Symbol("whether the plate is welded to it") boolean toFlange)
        implements Part {
    static List<PlateEnd> of(Plate plate, BoltGrid bolts, BeamEnd beam, boolean weldedTop, boolean weldedBottom) {
        return List.of(
                new PlateEnd("top", plate.top(), bolts.e1(), beam.nt() > 0, weldedTop),
                new PlateEnd("bottom", plate.he(), bolts.e1u(), beam.nb() > 0, weldedBottom));
    }
}
