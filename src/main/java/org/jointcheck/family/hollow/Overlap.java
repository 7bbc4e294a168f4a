package org.jointcheck.family.hollow;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("Present where the braces of a K joint overlap.")
public record Overlap(
        @Symbol("the part that lies on top") String top,
        @Symbol(value = "overlap", unit = Unit.PERCENT) double lambda_ov,
        @Symbol("whether the hidden seam is welded") boolean seamWelded,
        @Symbol("whether the input says so either way") boolean seamStated) {}
