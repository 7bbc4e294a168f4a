package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The force in one bolt of a general end plate.")
public record BoltForce(
        @Symbol("the bolt") String part,

        @Symbol(value = "its force, without prying; absent without equilibrium", unit = Unit.FORCE)
        Series F)
        implements Part {}
