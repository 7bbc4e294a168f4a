package org.jointcheck.family.common;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The forces on two fillet welds, one on each face of a plate.")
public record FilletPair(
        @Symbol(value = "effective length of each weld", unit = Unit.LENGTH, field = "weld.length") @Nullable
        Double Lw,

        @Symbol("whether the moment is spread plastically") boolean plastic,

        @Symbol(value = "force along the welds", unit = Unit.FORCE)
        Series Falong,

        @Symbol(value = "force across the welds", unit = Unit.FORCE)
        Series Facross,

        @Symbol(value = "moment in the plane of the plate", unit = Unit.MOMENT)
        Series Mweld,

        @Symbol(value = "whether the load is an accidental tying force", truth = true)
        Series accidental,

        @Symbol(
                value = "yield force of the plate for each mm, where the welds must outlast it",
                unit = Unit.FORCE_PER_LENGTH)
        @Nullable
        Double qPlateYield) {}
