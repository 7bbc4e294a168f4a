package org.jointcheck.fact;

import org.jointcheck.unit.Unit;

@Fact("A section property, strength or thickness that is given although the rest of the input implies it.")
public record GivenFigure(
        @Symbol("the path of its field") String part,
        @Symbol("property, stiffness, strength or wall") String kind,
        @Symbol("its unit") Unit unit,
        @Symbol("the figure as given") double stated,

        @Symbol("the one that the dimensions or the grade give")
        double own,

        @Symbol("the one that the checks use") double used)
        implements Part {}
