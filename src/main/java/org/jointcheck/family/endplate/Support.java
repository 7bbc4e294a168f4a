package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("What an end plate is bolted to. The section of a column is in Column.")
public record Support(
        @Symbol("whether it is an equal plate on an equal beam")
        boolean splice,

        @Symbol("whether it is the flange of a column") boolean columnFlange,
        @Symbol("transformation parameter of the web panel") double beta,

        @Symbol(
                value = "largest compressive stress at the root of the column web",
                unit = Unit.STRESS,
                field = "support.sigmaCom")
        @Nullable
        Double sigmaCom,

        @Symbol(value = "top of the plate to the end of the column", unit = Unit.LENGTH)
        double toTop,

        @Symbol(value = "thickness of the stiffeners", unit = Unit.LENGTH) @Nullable
        Double ts,

        @Symbol(value = "throat of their welds", unit = Unit.LENGTH)
        double aStiffener) {}
