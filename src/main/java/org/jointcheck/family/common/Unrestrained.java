package org.jointcheck.family.common;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("Present where the beam is not held against lateral-torsional buckling.")
public record Unrestrained(
        @Symbol("whether it is notched") boolean notched,

        @Symbol(value = "support to the bolts of its fin plate, if it has one", unit = Unit.LENGTH) @Nullable
        Double zFin,

        @Symbol(value = "thickness of that plate", unit = Unit.LENGTH) @Nullable
        Double tFin) {}
