package org.jointcheck.family.member;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("What the loads of a member say about lateral-torsional buckling, and the designer's interaction factors.")
public record Stability(
        @Symbol(value = "critical moment as given", unit = Unit.MOMENT, field = "Mcr")
        Series Mcr_given,

        @Symbol(value = "factor for the moment diagram, as given", field = "C1")
        Series C1,

        @Symbol(value = "factor for the height of the load, as given", field = "C2")
        Series C2,

        @Symbol(value = "height of the load above the centroid, as given", unit = Unit.LENGTH, field = "zg")
        Series zg,

        @Symbol("correction factor for the moment diagram, as given")
        Series kc,

        @Symbol(value = "whether the diagram between the lateral restraints is known to be linear", truth = true)
        Series endMomentsOnly,

        @Symbol("the designer's kyy") Series kyy_given,
        @Symbol("the designer's kyz") Series kyz_given,
        @Symbol("the designer's kzy") Series kzy_given,
        @Symbol("the designer's kzz") Series kzz_given,

        @Symbol(value = "moment at one lateral restraint; absent without diagramLT", unit = Unit.MOMENT)
        Series M1_LT,

        @Symbol(value = "moment at the other", unit = Unit.MOMENT)
        Series M2_LT,

        @Symbol(value = "moment in the span between them; absent in a linear diagram", unit = Unit.MOMENT)
        Series Ms_LT,

        @Symbol(value = "whether a point load causes it", truth = true)
        Series pointLoad_LT) {}
