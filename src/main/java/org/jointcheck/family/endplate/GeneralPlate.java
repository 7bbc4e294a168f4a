package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("An end plate with any profile and bolt pattern.")
public record GeneralPlate(
        @Symbol(value = "height of the plate", unit = Unit.LENGTH)
        double hp,

        @Symbol(value = "width of the plate", unit = Unit.LENGTH)
        double bp,

        @Symbol(value = "thickness of the plate", unit = Unit.LENGTH)
        double tp,

        @Symbol(value = "its yield strength", unit = Unit.STRESS)
        double fyp,

        @Symbol(value = "its ultimate strength", unit = Unit.STRESS)
        double fup,

        @Symbol(value = "its yield strength, or that of its grade if higher", unit = Unit.STRESS)
        double fyMax,

        @Symbol(value = "height of the rectangle inside the profile", unit = Unit.LENGTH)
        double hProfile,

        @Symbol(value = "width of that rectangle", unit = Unit.LENGTH)
        double bProfile,

        @Symbol("number of bolts") double nBolts,

        @Symbol(value = "least distance of a bolt from an edge", unit = Unit.LENGTH)
        double emin,

        @Symbol(value = "least distance between two bolts", unit = Unit.LENGTH) @Nullable
        Double pmin,

        @Symbol(value = "length over which a bolt stretches", unit = Unit.LENGTH)
        double LbGiven,

        @Symbol(value = "stiffness of what the plate bears on", unit = Unit.BEDDING)
        double bedding,

        @Symbol("whether all bolts have the same y, or the same z")
        boolean boltsInLine) {}
