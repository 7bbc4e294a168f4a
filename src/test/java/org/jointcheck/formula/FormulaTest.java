package org.jointcheck.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jointcheck.unit.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static final Place PLACE = new Place("test.drl", 10);

    /** x is 3, absent is absent, and N is 10, −20 and 5 in three load cases. */
    private static final List<Input> INPUTS = List.of(
            new Input(0, "x", null, Unit.NONE, "", false, false),
            new Input(1, "absent", null, Unit.NONE, "", false, false),
            new Input(2, "N", null, Unit.FORCE, "", false, true));

    private static final Frame.Readings READINGS = (input, load) -> switch (input.name()) {
        case "x" -> 3;
        case "N" -> List.of(10.0, -20.0, 5.0, 0.0).get(load);
        default -> Values.ABSENT;
    };

    private static SheetBuilder builder() {
        String named = "twice(v) = 2*v\nloop = loop + 1";
        return new SheetBuilder(
                new FixedScope(INPUTS),
                Definition.parseAll(named, PLACE).stream()
                        .collect(Collectors.toMap(Definition::name, definition -> definition)));
    }

    private static double evaluate(String formula) {
        SheetBuilder builder = builder();
        Term term = builder.term(formula, PLACE);
        return term.valueIn(builder.build().frame(READINGS, 3).at(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2/4                           | 0.5
            -2^2                          | -4
            2^3^2                         | 512
            2^-1                          | 0.5
            8/4*2                         | 4
            10 - 4 - 3                    | 3
            sin(30) + cos(90)             | 0.5
            asin(0.5)                     | 30
            twice(x + 1)                  | 8
            if(x > 5, 1, x > 2, 2, 3)     | 2
            if(x > 0, 1, 1/0)             | 1
            1 < x < 2                     | 0
            30/200 >= 0.5*(1 - 140/200)   | 1
            30/200 < 0.5*(1 - 140/200)    | 0
            least(absent, 4, x)           | 3
            first(absent, 7)              | 7
            absent > 0 or x > 0           | 1
            absent > 0 and x < 0          | 0
            highest(abs(N)) + lowest(N)   | 0
            any(N < 0) and not all(N < 0) | 1
            ratio(0, 0)                   | 0
            ceil(0.1*3*10)                | 3
            """)
    void evaluatesAsAnEngineerWould(String formula, double expected) {
        assertThat(evaluate(formula)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "absent + 1",
                "min(absent, 1)",
                "absent^0",
                "absent <= 35",
                "not absent > 35",
                "if(absent > 0, 1, 2)",
                "absent > 0 and x > 0"
            })
    void anAbsentInputNeverTurnsIntoANumber(String formula) {
        assertThat(evaluate(formula)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/0", "0/0", "sqrt(-1)", "(-8)^0.5", "10^400", "ln(0)", "unlimited - unlimited"})
    void aResultThatIsNotFiniteThrows(String formula) {
        assertThatThrownBy(() -> evaluate(formula)).isInstanceOf(ArithmeticException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 x", "x +", "(x", "x $ 2", "y", "loop", "if(x, 1, 2)", "sqrt(1, 2)", "'text'", "i.x"})
    void aFaultyFormulaIsRefusedWithItsPlace(String formula) {
        assertThatThrownBy(() -> evaluate(formula))
                .isInstanceOfSatisfying(
                        FormulaException.class,
                        fault -> assertThat(fault.place().file()).isEqualTo("test.drl"));
    }

    @Test
    void printsSymbolsAndNumbersFromTheSameText() {
        SheetBuilder builder = builder();
        Quantity line = builder.let("N_Rd [kN] = 8.9*if(N < 0, x - 1, 1)*sqrt(x)*N^2", PLACE)
                .get(0);
        Frame frame = builder.build().frame(READINGS, 3).at(1);
        line.valueIn(frame);
        frame.freeze();

        assertThat(Printer.symbols(Notation.PLAIN, frame).formula(line)).isEqualTo("8.9·(x − 1)·√x·N²");
        assertThat(Printer.numbers(Notation.PLAIN, frame).formula(line)).isEqualTo("8.9·(3 − 1)·√3·(−20)²");
        assertThat(Printer.general(Notation.MARKUP).name(line)).isEqualTo("N_{Rd}");
        assertThat(Printer.result(line, frame)).isEqualTo("12.33 kN");
    }

    @Provide
    Arbitrary<String> formulaLike() {
        return Arbitraries.of(
                        "x", "N", "absent", "1", "0", "2.5", "1e308", "(", ")", ",", "+", "-", "*", "/", "^", "<=", "=",
                        " ", "\n", "if(", "min(", "twice(", "any(", "not ", " and ", "'", "//", "[", ".", "@", "é")
                .list()
                .ofMaxSize(14)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = "1993", tries = 5000)
    void anyTextGivesAValueOrALocatedMessage(@ForAll("formulaLike") String text) {
        Throwable thrown = catchThrowable(() -> evaluate(text));

        assertThat(thrown)
                .satisfiesAnyOf(
                        none -> assertThat(none).isNull(),
                        fault -> assertThat(fault).isInstanceOf(ArithmeticException.class),
                        fault -> assertThat(fault)
                                .isInstanceOfSatisfying(
                                        FormulaException.class,
                                        located -> assertThat(located.place().line())
                                                .isGreaterThanOrEqualTo(10)));
    }

    @Test
    void endlessNestingIsRefusedBeforeTheStackEnds() {
        assertThatThrownBy(() -> evaluate("(".repeat(100_000))).isInstanceOf(FormulaException.class);
        assertThatThrownBy(() -> evaluate("1" + "+1".repeat(100_000))).isInstanceOf(FormulaException.class);
    }
}
