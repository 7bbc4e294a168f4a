package org.jointcheck.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import org.jointcheck.Fixtures;
import org.jointcheck.formula.ClosedFormulas;
import org.jointcheck.formula.Definition;
import org.jointcheck.formula.FormulaException;
import org.jointcheck.formula.Place;
import org.jointcheck.result.CheckResult;

/** Whatever the parsers are given, they answer with a value or with a message that has a place. */
@PropertyDefaults(tries = 400)
class FuzzTest {
    private static final String SEED = "20261221";
    private static final List<String> HEADER = List.of(
            "id",
            "type",
            "chord.section",
            "chord.grade",
            "brace1.section",
            "brace1.grade",
            "brace1.theta",
            "weld.a",
            "load",
            "N1 [N]",
            "N0a");
    private static final List<String> ROW =
            List.of("Y1", "rhs-y", "SHS 200x8", "S355", "SHS 100x5", "S355", "60", "5", "A", "-120000", "-100");

    private static Arbitrary<String> joined(String... pieces) {
        return Arbitraries.frequencyOf(
                        Tuple.of(12, Arbitraries.of(pieces)),
                        Tuple.of(1, Arbitraries.strings().ofMaxLength(3)))
                .list()
                .ofMaxSize(9)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<String> numbers() {
        return joined(
                "0",
                "1",
                "9",
                "000",
                "999999999999",
                ".",
                ",",
                "-",
                "−",
                "+",
                "e",
                "E",
                "e-",
                " ",
                "'",
                "%",
                "NaN",
                "٣");
    }

    @Provide
    Arbitrary<String> names() {
        return joined(
                "SHS",
                "RHS",
                "CHS",
                "HE",
                "IPE",
                "L",
                "B",
                "S",
                "St",
                "355",
                "J2",
                "+N",
                "H",
                " ",
                "x",
                "×",
                "/",
                "200",
                "100",
                "8",
                "0",
                ",",
                ".",
                "99999999999999999999");
    }

    @Provide
    Arbitrary<String> headers() {
        return joined(
                "chord",
                "brace1",
                "loads",
                "claimed",
                "classification",
                "test",
                "weld",
                "id",
                "type",
                "t",
                "N1",
                ".",
                ".1",
                ".0",
                " ",
                "[",
                "]",
                "(",
                ")",
                "[kN]",
                "[cm]",
                "#",
                "x-",
                "\"");
    }

    @Provide
    Arbitrary<String> formulas() {
        return joined(
                "a",
                " = ",
                "1",
                "2.5",
                "1e",
                "1e999",
                "+",
                "-",
                "*",
                "/",
                "^",
                "(",
                ")",
                ",",
                "if(",
                "min(",
                "sqrt(",
                "a(",
                "<=",
                " and ",
                " not ",
                "'",
                "[kN]",
                "\n",
                "//",
                "@clause(",
                "\"");
    }

    @Provide
    Arbitrary<String> documents() {
        return joined(
                "{",
                "}",
                "[",
                "]",
                ",",
                ":",
                "\"",
                "\"items\":",
                "\"id\":",
                "\"type\":\"rhs-k\"",
                "\"loads\":",
                "\"chord\":",
                "\"project\":",
                "\"annex\":",
                "null",
                "1",
                "/*",
                "\\");
    }

    private static String with(List<String> cells, int index, String cell) {
        List<String> changed = new ArrayList<>(cells);
        changed.set(index, cell);
        return String.join(";", changed) + "\n";
    }

    private static void assertAnswered(String file, String content) {
        List<InputError> errors;
        try {
            CheckResult result = Reading.check(InputSource.of(file, content));
            assertThat(Fixtures.asJson(result)).doesNotContainPattern(": \"?(NaN|-?Infinity)\"?[,}]");
            errors = result.items().stream()
                    .flatMap(item -> item.errors().stream())
                    .toList();
        } catch (InputException refused) {
            errors = refused.errors();
        }
        assertThat(errors).allSatisfy(error -> {
            assertThat(error.location().file()).isNotEmpty();
            assertThat(error.message()).isNotBlank();
        });
    }

    @Property(seed = SEED)
    void anyNumber(@ForAll("numbers") String number, @ForAll @IntRange(min = 6, max = 10) int column) {
        assertAnswered("a.csv", with(HEADER, 0, "id") + with(ROW, column, number));
    }

    @Property(seed = SEED)
    void anyName(@ForAll("names") String name, @ForAll @IntRange(min = 1, max = 5) int column) {
        assertAnswered("a.csv", with(HEADER, 0, "id") + with(ROW, column, name));
    }

    @Property(seed = SEED)
    void anyHeader(@ForAll("headers") String header, @ForAll @IntRange(min = 2, max = 10) int column) {
        assertAnswered("a.csv", with(HEADER, column, header) + with(ROW, 0, "Y1"));
    }

    @Property(seed = SEED)
    void anyJson(@ForAll("documents") String text) {
        assertAnswered("a.json", "{" + text + "}");
    }

    @Property(seed = SEED, tries = 5000)
    void anyFormula(@ForAll("formulas") String text) {
        try {
            Map<String, Definition> formulas = new HashMap<>();
            Definition.parseAll("f = " + text, new Place("a.formulas", 1))
                    .forEach(formula -> formulas.put(formula.name(), formula));
            assertThat(new ClosedFormulas(formulas).value("f").orElse(0)).isFinite();
        } catch (FormulaException refused) {
            assertThat(refused.place().line()).isPositive();
        }
    }
}
