package org.jointcheck.family.common;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The moment resistance of a joint, to be classified.")
public record JointStrength(
        @Symbol("empty, or reversed for the other sense of the moment")
        String part,

        @Symbol("whether it gives the class of the item") boolean lead,

        @Symbol(value = "moment resistance", unit = Unit.MOMENT, field = "MjRd") @Nullable
        Double MjRd,

        @Symbol(value = "plastic modulus of the beam", unit = Unit.MODULUS, field = "beam") @Nullable
        Double Wply,

        @Symbol(value = "yield strength of the beam", unit = Unit.STRESS, field = "beam") @Nullable
        Double fyw,

        @Symbol("the class that the frame analysis relied on: 1 full-strength, 2 partial-strength, 3 pinned") @Nullable
        Double assumed,

        @Symbol("whether the resistance rests on an unverified formula")
        boolean unverified)
        implements Part {}
