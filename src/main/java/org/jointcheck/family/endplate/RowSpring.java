package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The stiffness of a TensionRow.")
public record RowSpring(
        @Symbol("the part of its sense") String sense,
        @Symbol("its number, from the top") int number,
        @Symbol(value = "its lever arm", unit = Unit.LENGTH) double hr,

        @Symbol(value = "its stiffness coefficient", unit = Unit.LENGTH)
        double keff) {}
