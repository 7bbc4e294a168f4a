package org.jointcheck.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jointcheck.unit.Unit;
import org.junit.jupiter.api.Test;

/** The verdict rests on a sweep, and the printed calculation on a frame: they must never differ. */
class SweepTest {
    private static final Place PLACE = new Place("test.drl", 1);
    private static final int LOADS = 4;
    private static final List<Input> INPUTS = List.of(
            new Input(0, "x", null, Unit.NONE, "", false, false),
            new Input(1, "N", null, Unit.NONE, "", false, true),
            new Input(2, "M", null, Unit.NONE, "", false, true));

    private static SheetBuilder builder() {
        Definition square = Definition.parseAll("square(v) = v*v", PLACE).get(0);
        return new SheetBuilder(new FixedScope(INPUTS), Map.of(square.name(), square));
    }

    /** x is 3, and no force acts in the idle case. */
    private static Frame.Readings readings(List<Double> n, List<Double> m) {
        return (input, load) -> input.handle() == 0 ? 3 : load == LOADS ? 0 : (input.handle() == 1 ? n : m).get(load);
    }

    private static Sweep sweep(SheetBuilder builder) {
        return new Sweep(builder.build()
                .frame(readings(List.of(2.0, 0.0, -4.0, 2.0), List.of(1.0, 6.0, 8.0, Values.ABSENT)), LOADS));
    }

    @Test
    void aDivisionByZeroThatAConditionAvoidsIsNoFault() {
        SheetBuilder builder = builder();
        Term term = builder.term("if(N != 0, M/N, 7)", PLACE);
        Sweep sweep = sweep(builder);

        assertThat(IntStream.range(0, LOADS)
                        .mapToDouble(load -> sweep.at(load).valueOf(term))
                        .toArray())
                .containsExactly(0.5, 7, -2, Values.ABSENT);
    }

    @Test
    void aDivisionByZeroThrowsOnlyInItsOwnLoadCase() {
        SheetBuilder builder = builder();
        Term term = builder.term("M/N", PLACE);
        Sweep sweep = sweep(builder);

        assertThat(sweep.at(0).valueOf(term)).isEqualTo(0.5);
        assertThatThrownBy(() -> sweep.at(1).valueOf(term)).hasMessage("6/0 is not a finite number");
        assertThat(sweep.at(2).valueOf(term)).isEqualTo(-2);
    }

    @Property(seed = "1993", tries = 20_000)
    void givesWhatAFrameGives(
            @ForAll("formulas") String one,
            @ForAll("formulas") String other,
            @ForAll("forces") List<Double> n,
            @ForAll("forces") List<Double> m) {
        SheetBuilder builder = builder();
        List<Term> terms = List.of(
                builder.term(one, PLACE), builder.let("line = " + other, PLACE).get(0));
        Sheet sheet = builder.build();
        Sweep sweep = new Sweep(sheet.frame(readings(n, m), LOADS));

        for (int load = 0; load < LOADS; load++) {
            LoadCase swept = sweep.at(load);
            LoadCase alone = sheet.frame(readings(n, m), LOADS).at(load);
            for (Term term : terms) {
                assertThat(outcome(() -> swept.valueOf(term))).isEqualTo(outcome(() -> alone.valueOf(term)));
            }
        }
    }

    private static String outcome(DoubleSupplier value) {
        try {
            return Double.toHexString(value.getAsDouble());
        } catch (ArithmeticException e) {
            return e.getMessage();
        }
    }

    @Provide
    Arbitrary<List<Double>> forces() {
        Arbitrary<Double> force = Arbitraries.of(0.0, -0.0, 1.0, 3.0, -2.5, 40.0, 1e300, Values.ABSENT);
        return Arbitraries.oneOf(force.list().ofSize(LOADS), force.map(same -> Collections.nCopies(LOADS, same)));
    }

    @Provide
    Arbitrary<String> formulas() {
        return formula(3);
    }

    private static Arbitrary<String> formula(int depth) {
        Arbitrary<String> leaf = Arbitraries.of("N", "M", "x", "0", "2", "none", "unlimited");
        if (depth == 0) {
            return leaf;
        }
        Arbitrary<String> shape = Arbitraries.of(
                "A",
                "(A + B)",
                "(A - B)",
                "(A*B)",
                "(A/B)",
                "(A)^(B)",
                "(-(A))",
                "abs(A)",
                "sqrt(A)",
                "square(A)",
                "min(A, B, C)",
                "greatest(A, B)",
                "ratio(A, B)",
                "first(A, B, C)",
                "highest(A)",
                "if(given(A), B, C)",
                "if(A > 0, B, C)",
                "if(not A <= B, C, 1)",
                "(A > 0 and B < C)",
                "(A == 0 or B >= C)");
        Arbitrary<String> part = formula(depth - 1);
        return Combinators.combine(shape, part, part, part)
                .as((whole, a, b, c) -> whole.replace("A", a).replace("B", b).replace("C", c));
    }
}
