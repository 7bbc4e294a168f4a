package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("One flange in bending, symmetric about its web.")
public record TStub(
        @Symbol(value = "thickness of the flange", unit = Unit.LENGTH)
        double tp,

        @Symbol(value = "its yield strength", unit = Unit.STRESS)
        double fyp,

        @Symbol(value = "its ultimate strength", unit = Unit.STRESS)
        double fup,

        @Symbol(value = "its yield strength, or that of its grade if higher", unit = Unit.STRESS)
        double fyMax,

        @Symbol(value = "thickness of the other plate", unit = Unit.LENGTH)
        double tOther,

        @Symbol("whether the first row lies beside a stiffener")
        boolean stiffened,

        @Symbol("whether a row lies beside a free end") boolean atEnd,

        @Symbol("whether the row lies in the extension of an end plate")
        boolean extension,

        @Symbol(value = "the smaller edge distance of the two plates", unit = Unit.LENGTH)
        double emin,

        @Symbol(value = "row to the free end", unit = Unit.LENGTH, field = "e1") @Nullable
        Double e1,

        @Symbol(value = "gauge in an extension", unit = Unit.LENGTH, field = "w") @Nullable
        Double w,

        @Symbol(value = "length of the T-stub", unit = Unit.LENGTH) @Nullable
        Double length,

        @Symbol(value = "effective length in mode 1, as given", unit = Unit.LENGTH) @Nullable
        Double leff1Given,

        @Symbol(value = "effective length in mode 2, as given", unit = Unit.LENGTH) @Nullable
        Double leff2Given,

        @Symbol("number of rows") double n1,

        @Symbol(value = "pitch of the rows; 0 for one row", unit = Unit.LENGTH)
        double p1,

        @Symbol("number of bolts in a row") double n2,
        @Symbol("whether a row has four bolts") boolean four,

        @Symbol(value = "inner bolt to outer bolt", unit = Unit.LENGTH, field = "w2") @Nullable
        Double w2,

        @Symbol(value = "diameter of the washer, as given", unit = Unit.LENGTH) @Nullable
        Double dwGiven,

        @Symbol(value = "length over which a bolt stretches, as given", unit = Unit.LENGTH) @Nullable
        Double LbGiven,

        @Symbol("method for mode 1: 1 or 2") double method,

        @Symbol("whether prying develops, as given") @Nullable
        Boolean pryingGiven) {}
