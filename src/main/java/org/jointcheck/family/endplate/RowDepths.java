package org.jointcheck.family.endplate;

import java.util.List;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Symbol;

@Fact("Where the bolt rows lie.")
public record RowDepths(
        @Symbol("how far each row, from the top, lies above the axis of the beam")
        List<Double> aboveAxis) {}
