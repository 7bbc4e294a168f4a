package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The forces on a general end plate, about its centre.")
public record PlateForces(
        @Symbol(value = "axial force, tension positive", unit = Unit.FORCE)
        Series N,

        @Symbol(value = "moment that pulls at z > 0, with that of N", unit = Unit.MOMENT)
        Series My,

        @Symbol(value = "moment that pulls at y > 0, with that of N", unit = Unit.MOMENT)
        Series Mz,

        @Symbol(value = "vertical shear", unit = Unit.FORCE) Series V,

        @Symbol(value = "horizontal shear", unit = Unit.FORCE)
        Series Vy,

        @Symbol(value = "torsion", unit = Unit.MOMENT) Series T) {
    RigidPlate.Load at(int load) {
        return new RigidPlate.Load(N.at(load), Mz.at(load), My.at(load));
    }
}
