package org.jointcheck.family.common;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact(
        "The greatest distance of one kind from a bolt to an edge or to the next bolt, in steel that is open to corrosion.")
public record ExposedSpacing(
        @Symbol("the field, such as bolts.e1") String part,
        @Symbol("whether it leads to an edge") boolean edge,
        @Symbol(value = "the distance", unit = Unit.LENGTH) double s,

        @Symbol(value = "thickness of the thinner outer part", unit = Unit.LENGTH)
        double t)
        implements Part {}
