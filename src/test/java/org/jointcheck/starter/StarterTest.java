package org.jointcheck.starter;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.JointCheck;
import org.jointcheck.cli.Run;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StarterTest {
    @TempDir
    Path folder;

    static Stream<Arguments> types() {
        return Fixtures.RULES.types().names().stream()
                .flatMap(name ->
                        Fixtures.RULES.types().named(name).stream().map(type -> Arguments.of(name, type.code())));
    }

    private static JsonNode checked(String type, String code, String format) {
        Run example = Run.of("init", type, "--code", code, "--format", format);
        Run check = Run.withInput(
                example.bytes(), "check", "-", "--format", "json", "--all-cases", "--accept", "needs-approval");
        assertThat(check.exitCode())
                .as(format + ": " + example.err() + check.err() + check.json().findValues("errors"))
                .isZero();
        return ((ObjectNode) check.json().at("/items/0"))
                .retain("id", "type", "verdict", "utilisation", "assumptions", "values", "findings");
    }

    @ParameterizedTest
    @MethodSource("types")
    void everyExamplePassesAlikeInEveryFormat(String type, String code) {
        JsonNode fromJson = checked(type, code, "json");

        assertThat(fromJson.get("type").asText()).isEqualTo(type);
        // A type whose only method is a proposal, or another calculation, can do no better.
        assertThat(fromJson.get("verdict").asText())
                .isEqualTo(
                        code.equals("bodnar-2019") ? "needs-approval" : type.equals("manual") ? "incomplete" : "pass");
        assertThat(checked(type, code, "csv")).isEqualTo(fromJson);
        assertThat(checked(type, code, "xlsx")).isEqualTo(fromJson);
    }

    @ParameterizedTest
    @MethodSource("types")
    void everyColumnIsOneThatTheReaderKnows(String type, String code) {
        String header =
                Run.of("init", type, "--code", code).out().lines().findFirst().orElseThrow();
        String row = "A," + type + ",1".repeat(header.split(",", -1).length - 2);
        Shape shape = Fixtures.RULES.types().shape(type).orElseThrow();
        InputItem item = JointCheck.read(List.of(InputSource.of("a.csv", header + "\n" + row)), CheckOptions.DEFAULT)
                .items()
                .get(0);
        Remarks remarks = new Remarks(item.location());

        assertThat(item.fields(shape, remarks).fields()).containsKeys("claimed", "code");
        assertThat(remarks.errors()).isEmpty();
    }

    @Test
    void aFilledTableIsNeverWrittenOver() throws IOException {
        Path file = folder.resolve("joints.xlsx");

        assertThat(Run.of("init", "rhs-k", "--output", file).exitCode()).isZero();

        assertThat(Files.readAllBytes(file)).startsWith('P', 'K');
        assertThat(Run.of("init", "rhs-y", "--output", file).err()).contains("exists already");
    }
}
