package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The forces on a T-stub.")
public record Pull(
        @Symbol(value = "force on the whole T-stub, tension positive", unit = Unit.FORCE)
        Series N,

        @Symbol(value = "shear", unit = Unit.FORCE) Series V) {}
