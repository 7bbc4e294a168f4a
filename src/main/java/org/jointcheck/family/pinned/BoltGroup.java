package org.jointcheck.family.pinned;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Grouped;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The bolts on the beam web, or those to the support. For cleats without supportBolts, their figures are absent.")
public record BoltGroup(
        @Symbol("the name of its fields") String group,
        @Symbol("whether it passes through the beam web") boolean onWeb,

        @Symbol("whether it is the group of the field bolts")
        boolean primary,

        @Symbol("whether its plate is the one that is fixed to the support")
        boolean atSupport,

        @Symbol(value = "number of rows", field = "{group}") @Nullable
        Double n1,

        @Symbol(value = "number of vertical lines", field = "{group}") @Nullable
        Double n2,

        @Symbol(value = "top of the plate to the first row", unit = Unit.LENGTH, field = "{group}") @Nullable
        Double e1,

        @Symbol(value = "last row to the lower edge of the plate", unit = Unit.LENGTH, field = "{group}") @Nullable
        Double e1u,

        @Symbol(value = "pitch of the rows; 0 for one row", unit = Unit.LENGTH, field = "{group}") @Nullable
        Double p1,

        @Symbol(value = "outer line to the edge of the plate", unit = Unit.LENGTH, field = "{group}") @Nullable
        Double e2,

        @Symbol(value = "pitch of the lines; 0 for one line", unit = Unit.LENGTH, field = "{group}") @Nullable
        Double p2,

        @Symbol(value = "bolt to the edge of the column flange", unit = Unit.LENGTH, field = "support.section")
        @Nullable
        Double e2s,

        @Symbol(value = "the smaller distance from a row to the face of the beam or its notch", unit = Unit.LENGTH)
        @Nullable
        Double e1b,

        @Symbol(value = "end of the beam to the nearest line", unit = Unit.LENGTH) @Nullable
        Double e2b)
        implements Grouped {
    static BoltGroup of(WebSide side, boolean atSupport) {
        return of(side.bolts(), true, true, atSupport, null, side.e1b(), side.e2b());
    }

    static BoltGroup of(SupportSide side, boolean primary) {
        return of(side.bolts(), false, primary, true, side.e2s(), null, null);
    }

    static BoltGroup unknown(String group) {
        return new BoltGroup(group, false, false, true, null, null, null, null, null, null, null, null, null, null);
    }

    private static BoltGroup of(
            BoltGrid grid,
            boolean onWeb,
            boolean primary,
            boolean atSupport,
            @Nullable Double e2s,
            @Nullable Double e1b,
            @Nullable Double e2b) {
        return new BoltGroup(
                grid.bolt().group(),
                onWeb,
                primary,
                atSupport,
                (double) grid.n1(),
                (double) grid.n2(),
                grid.e1(),
                grid.e1u(),
                grid.p1(),
                grid.e2(),
                grid.p2(),
                e2s,
                e1b,
                e2b);
    }
}
