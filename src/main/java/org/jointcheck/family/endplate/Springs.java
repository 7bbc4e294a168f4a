package org.jointcheck.family.endplate;

import java.util.Comparator;
import java.util.List;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The sums over the RowSprings of one Sense.")
public record Springs(
        @Symbol("that of the sense") String part,

        @Symbol(value = "sum of keff·hr over the tension rows", unit = Unit.AREA)
        double SigmaKh,

        @Symbol(value = "sum of keff·hr² over the tension rows", unit = Unit.MODULUS)
        double SigmaKh2)
        implements Part {
    public static Springs of(Sense sense, List<RowSpring> all) {
        List<RowSpring> rows = all.stream()
                .filter(row -> row.sense().equals(sense.part()))
                .sorted(Comparator.comparingInt(RowSpring::number))
                .toList();
        return new Springs(
                sense.part(),
                rows.stream().mapToDouble(row -> row.keff() * row.hr()).sum(),
                rows.stream()
                        .mapToDouble(row -> row.keff() * row.hr() * row.hr())
                        .sum());
    }
}
