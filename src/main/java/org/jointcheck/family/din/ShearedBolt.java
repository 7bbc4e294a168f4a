package org.jointcheck.family.din;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The bolt with the highest force in each load case. Only in a fin plate does its place matter.")
public record ShearedBolt(
        @Symbol(value = "from the centroid of the bolts, into the span", unit = Unit.LENGTH)
        Series xi,

        @Symbol(value = "from the centroid of the bolts, downwards", unit = Unit.LENGTH)
        Series yi) {}
