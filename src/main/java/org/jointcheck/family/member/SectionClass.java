package org.jointcheck.family.member;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The class of a cross-section under each load, and what it loses in class 4, as a rule has concluded.")
public record SectionClass(
        @Symbol("class of the section") Series sectionClass,

        @Symbol(value = "whether no wall is too slender for these rules", truth = true)
        Series withinClasses,

        @Symbol(value = "area lost to local buckling under compression", unit = Unit.AREA)
        double A_lost,

        @Symbol("effective share of the modulus about y") double rho_Wy,
        @Symbol("effective share of the modulus about z") double rho_Wz) {}
