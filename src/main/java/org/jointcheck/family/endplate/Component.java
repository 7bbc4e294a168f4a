package org.jointcheck.family.endplate;

import java.util.stream.IntStream;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("What one component in tension lets the rows of a Stub carry together.")
public record Component(
        @Symbol("which component it is") Kind kind,
        @Symbol("its rows") Stub stub,
        @Symbol(value = "its resistance", unit = Unit.FORCE) double F) {
    /** What can limit the force in a row. On a tie, the earlier is named. */
    public enum Kind {
        BOLTS,
        END_PLATE_BENDING,
        BEAM_WEB_TENSION,
        COLUMN_FLANGE_BENDING,
        COLUMN_WEB_TENSION,
        TRIANGULAR,
        BEAM_FLANGE_COMPRESSION,
        COLUMN_WEB_COMPRESSION,
        PANEL_SHEAR,
        HAUNCH_TIP
    }

    /** The numbers of its rows. */
    IntStream rows() {
        return IntStream.rangeClosed(stub.run().first(), stub.run().last());
    }
}
