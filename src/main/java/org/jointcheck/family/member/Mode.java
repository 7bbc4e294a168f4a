package org.jointcheck.family.member;

import java.util.Locale;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("One way in which a member can buckle, with the moment diagram that goes with it.")
public record Mode(
        @Symbol("y or z for flexural buckling, LT for lateral-torsional buckling")
        String part,

        @Symbol("whether it is flexural buckling about y") boolean strongAxis,
        @Symbol("whether it is lateral-torsional buckling") boolean lateral,

        @Symbol(value = "second moment of area", unit = Unit.INERTIA)
        double I,

        @Symbol(value = "buckling length", unit = Unit.LENGTH, field = "Lcr{PART}") @Nullable
        Double Lcr,

        @Symbol(value = "critical load factor of the system", field = "alphaCr{PART}")
        Series alphaCr,

        @Symbol("equivalent moment factor as given") Series Cm_given,

        @Symbol(value = "moment at one end; absent without a diagram", unit = Unit.MOMENT)
        Series M1,

        @Symbol(value = "moment at the other end", unit = Unit.MOMENT)
        Series M2,

        @Symbol(value = "moment in the span; absent in a linear diagram", unit = Unit.MOMENT)
        Series Ms,

        @Symbol(value = "whether a point load causes the moment in the span", truth = true)
        Series pointLoad,

        @Symbol(value = "whether the mode is one of sway", truth = true)
        Series sway)
        implements Part {
    /** Its key in the result's classification. */
    public String curveKey() {
        return "curve" + part.toUpperCase(Locale.ROOT);
    }
}
