package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("A limit on the sum of the forces in the rows.")
public record Compression(
        @Symbol("which component sets it") Component.Kind kind,

        @Symbol("whether it holds where the top flange is compressed")
        boolean atTop,

        @Symbol("whether it holds where the bottom flange is compressed")
        boolean atBottom,

        @Symbol(value = "the limit", unit = Unit.FORCE) double F) {
    public static Compression atBothFlanges(Component.Kind kind, double limit) {
        return new Compression(kind, true, true, limit);
    }

    public static Compression at(BeamFlange flange, Component.Kind kind, double limit) {
        return new Compression(kind, flange.upper(), !flange.upper(), limit);
    }
}
