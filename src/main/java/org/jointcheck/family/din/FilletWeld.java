package org.jointcheck.family.din;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("A fillet weld whose throat is given.")
public record FilletWeld(
        @Symbol("plate or seat") String part,
        @Symbol("whether it is that of the seat") boolean onSeat,
        @Symbol(value = "throat", unit = Unit.LENGTH) double a,
        @Symbol(value = "length", unit = Unit.LENGTH) double l,

        @Symbol(value = "the thinnest of the known parts that it joins", unit = Unit.LENGTH)
        double tMin,

        @Symbol(value = "the thickest", unit = Unit.LENGTH) double tMax)
        implements Part {
    /** Empty without a throat. A thickness that is not known is null. */
    static Optional<FilletWeld> joining(
            String part, @Nullable Double throat, double length, @Nullable Double... thicknesses) {
        DoubleSummaryStatistics known = Arrays.stream(thicknesses)
                .filter(Objects::nonNull)
                .collect(Collectors.summarizingDouble(Double::doubleValue));
        return Optional.ofNullable(throat)
                .map(a -> new FilletWeld(part, part.equals("seat"), a, length, known.getMin(), known.getMax()));
    }
}
