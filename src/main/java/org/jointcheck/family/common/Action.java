package org.jointcheck.family.common;

import org.jointcheck.fact.Classification;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;

@Fact("How a hollow-section joint carries its load, as a rule has concluded.")
public record Action(
        @Symbol("k-gap, two-y, overlap, y, x, kt, plate or knee")
        String name) implements Classification {
    @Override
    public String key() {
        return "action";
    }
}
