package org.jointcheck.input.forces;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jointcheck.input.InputException;
import org.jointcheck.input.frame.Force;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.input.frame.SectionForces;
import org.jointcheck.input.frame.Station;

/**
 * A load that items are checked for.
 *
 * @param terms the loadings whose rows add up to it; its own name with the factor 1, unless it is formed
 * @param stated whether the file or the user says that it is a design load
 */
record DesignLoad(String name, List<Loading.Term> terms, boolean stated) {
    /** Hides the noise of binary fractions, so that 1.35 · 60 reads 81. */
    private static final MathContext DIGITS = new MathContext(12);

    static DesignLoad asGiven(String name, boolean stated) {
        return new DesignLoad(name, List.of(new Loading.Term(name, 1)), stated);
    }

    boolean isFormed() {
        return !terms.get(0).load().equals(name);
    }

    /** Its forces at one place, from each term's row there. */
    Section at(Function<String, Station> rowOfLoad) {
        List<Station> rows =
                terms.stream().map(Loading.Term::load).map(rowOfLoad).toList();
        return new Section(
                rows.get(0).position(),
                isFormed()
                        ? SectionForces.of(force -> sum(force, rows))
                        : rows.get(0).forces(),
                rows);
    }

    private double sum(Force force, List<Station> rows) {
        List<Station> lacking =
                rows.stream().filter(row -> !row.forces().has(force)).toList();
        if (lacking.size() == rows.size()) {
            return SectionForces.ABSENT;
        } else if (!lacking.isEmpty()) {
            throw new InputException(
                    lacking.get(0).location(),
                    "has no " + force.symbol() + ", which the other terms of " + name + " have");
        }
        return IntStream.range(0, rows.size())
                .mapToObj(i -> BigDecimal.valueOf(terms.get(i).factor())
                        .multiply(BigDecimal.valueOf(rows.get(i).forces().get(force))))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .round(DIGITS)
                .doubleValue();
    }
}
