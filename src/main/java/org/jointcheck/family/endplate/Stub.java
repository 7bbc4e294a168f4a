package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The equivalent T-stub of a Run.")
public record Stub(
        @Symbol("the run") Run run,
        @Symbol("whether this is the column flange") boolean inColumn,

        @Symbol("whether it lies in the extension of the plate")
        boolean extension,

        @Symbol("whether any load pulls on all its rows") boolean inTension,
        @Symbol("number of its rows") double rows,

        @Symbol(value = "bolt to the hinge line", unit = Unit.LENGTH)
        double m,

        @Symbol(value = "the edge distance that bounds the prying force", unit = Unit.LENGTH)
        double emin,

        @Symbol(value = "effective length in mode 1", unit = Unit.LENGTH)
        double leff1,

        @Symbol(value = "effective length in mode 2", unit = Unit.LENGTH)
        double leff2)
        implements Part {
    public static Stub of(Run run, RowSides row, double leff1, double leff2) {
        return new Stub(
                run,
                run.inColumn(),
                row.extension(),
                run.inTension(),
                run.last() - run.first() + 1,
                row.m(),
                row.emin(),
                leff1,
                leff2);
    }

    @Override
    public String part() {
        return run.rows();
    }
}
