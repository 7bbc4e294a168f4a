package org.jointcheck.family.member;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The forces on a member as the input gives them.")
public record GivenForces(
        @Symbol(value = "axial force", unit = Unit.FORCE) Series N_given,

        @Symbol(value = "shear along the flanges", unit = Unit.FORCE)
        Series Vy_given,

        @Symbol(value = "shear along the web", unit = Unit.FORCE)
        Series Vz_given,

        @Symbol(value = "moment about y", unit = Unit.MOMENT)
        Series My_given,

        @Symbol(value = "moment about z", unit = Unit.MOMENT)
        Series Mz_given,

        @Symbol(value = "torsion", unit = Unit.MOMENT) Series Mt_given,

        @Symbol(value = "whether any force acts", truth = true)
        Series loaded,

        @Symbol(value = "whether they are the forces at one cross-section", truth = true)
        Series sectionOnly,

        @Symbol(value = "whether a buckling length or a critical load factor is given", truth = true)
        Series bucklingData,

        @Symbol(
                value = "whether a load that is checked for stability has at least this compression and these moments",
                truth = true)
        Series enveloped) {}
