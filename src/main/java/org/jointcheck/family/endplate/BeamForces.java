package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The forces in the beam at its end plate.")
public record BeamForces(
        @Symbol(value = "moment; positive if the top flange is in tension", unit = Unit.MOMENT)
        Series M,

        @Symbol(value = "shear", unit = Unit.FORCE) Series V,

        @Symbol(value = "axial force, tension positive", unit = Unit.FORCE)
        Series N,

        @Symbol(value = "moment about the weak axis", unit = Unit.MOMENT)
        Series Mz,

        @Symbol(value = "horizontal shear", unit = Unit.FORCE)
        Series Vy,

        @Symbol(value = "torsion", unit = Unit.MOMENT) Series T) {}
