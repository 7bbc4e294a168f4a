package org.jointcheck.family.pinned;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("What the weld of a standard detail is held against. Unlike Weld, a joint without one has it too.")
public record FullWeld(
        @Symbol(value = "throat of a full-strength weld", unit = Unit.LENGTH) @Nullable
        Double aFullStrength) {}
