package org.jointcheck.family.din;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The block on which the bottom flange rests.")
public record Seat(
        @Symbol(value = "height of the seat", unit = Unit.LENGTH)
        double hK,

        @Symbol(value = "its projection from the support", unit = Unit.LENGTH)
        double tK,

        @Symbol(value = "its width", unit = Unit.LENGTH) double bK,

        @Symbol(value = "throat of its welds", unit = Unit.LENGTH, field = "seat.weld") @Nullable
        Double aK,

        @Symbol("whether it is welded all round, and not only at its sides")
        boolean allRound,

        @Symbol(value = "from the top of the end plate to where its welds to the web begin", unit = Unit.LENGTH)
        double g) {}
