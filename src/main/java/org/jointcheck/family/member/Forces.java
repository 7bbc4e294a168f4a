package org.jointcheck.family.member;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The forces that are checked. For a member a rule concludes them, without those that are too small to count.")
public record Forces(
        @Symbol(value = "axial force", unit = Unit.FORCE) Series N,

        @Symbol(value = "shear along the flanges", unit = Unit.FORCE)
        Series Vy,

        @Symbol(value = "shear along the web", unit = Unit.FORCE)
        Series Vz,

        @Symbol(value = "moment about y", unit = Unit.MOMENT)
        Series My,

        @Symbol(value = "moment about z", unit = Unit.MOMENT)
        Series Mz,

        @Symbol(value = "torsion", unit = Unit.MOMENT) Series Mt) {}
