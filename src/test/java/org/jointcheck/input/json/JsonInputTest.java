package org.jointcheck.input.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointcheck.input.Reading.check;
import static org.jointcheck.input.Reading.errors;
import static org.jointcheck.input.Reading.findings;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JsonInputTest {
    private static final String CLEAN = "{\"items\": [" + Fixtures.item(Fixtures.K_JOINT) + "]}";

    private static InputSource json(String text) {
        return InputSource.of("joints.json", text);
    }

    static Stream<InputSource> ordinaryFiles() {
        return Stream.of(
                json("\uFEFF" + CLEAN),
                InputSource.of("joints.json", CLEAN.getBytes(StandardCharsets.UTF_16)),
                json("// Hall 3\n" + CLEAN.replace("\"gap\"", "/* as built */ \"gap\"")),
                json(CLEAN.replace("}]", "},]")),
                json(CLEAN.replace(":45", ":\"45\"")),
                json(CLEAN.replace(":45", ":\"45,0\"").replace(":-200", ":\"−200,00\"")),
                json(CLEAN.replace(":45", ":45.000")),
                InputSource.of("standard input", CLEAN));
    }

    @ParameterizedTest
    @MethodSource("ordinaryFiles")
    void anOrdinaryFileReadsAsTheCleanOne(InputSource file) {
        assertThat(findings(check(file))).isEqualTo(findings(check(json(CLEAN))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
  "gap":45,"gap":50 | gap
  "gap":"4,5,6"     | expected a number
  "gap":"1.200"     | gap: '1.200' is ambiguous; write 1.2 or 1200
  "gap":"1,234"     | gap: '1,234' is ambiguous; write 1234 or 1.2340
  "gap":"Infinity"  | expected a number
  "gap":1e999       | gap
  "gap":[45]        | expected a single value
  "gab":45          | did you mean gap?
  """)
    void aFaultMakesTheItemInvalid(String fault, String message) {
        assertThat(errors(check(json(CLEAN.replace("\"gap\":45", fault))))).contains("joints.json, line 1", message);
    }

    @Test
    void anAmbiguousLoadIsNamedByItsPath() {
        assertThat(errors(check(json(CLEAN.replace(":-100", ":\"-1.200\"")))))
                .contains("loads.1.N0a: '-1.200' is ambiguous");
    }

    @Test
    void nestingAndFieldsAreLimited() {
        assertThatThrownBy(() -> check(json("{\"items\": " + "[".repeat(100_000))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("32");
        assertThatThrownBy(() -> check(json(CLEAN.replace("K1", "K".repeat(10_001)))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("10,000 characters");
    }
}
