package org.jointcheck.family.common;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The stiffness of a joint, to be classified.")
public record JointStiffness(
        @Symbol("empty, or reversed for the other sense of the moment")
        String part,

        @Symbol("whether it gives the class of the item") boolean lead,

        @Symbol(value = "initial rotational stiffness", unit = Unit.ROTATIONAL_STIFFNESS, field = "SjIni") @Nullable
        Double SjIni,

        @Symbol(value = "second moment of area of the beam", unit = Unit.INERTIA, field = "beam") @Nullable
        Double Iy,

        @Symbol("the zone that the frame analysis relied on: 1 rigid, 2 semi-rigid, 3 pinned") @Nullable
        Double assumed,

        @Symbol("whether an axial force is too large for the stiffness to hold")
        boolean axial,

        @Symbol("whether the stiffness rests on an unverified formula")
        boolean unverified)
        implements Part {}
