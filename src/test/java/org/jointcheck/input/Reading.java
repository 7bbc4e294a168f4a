package org.jointcheck.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.result.CheckResult;

/** Checks files for the tests of the readers. */
public final class Reading {
    private Reading() {}

    public static CheckResult check(InputSource file, InputSource... forces) {
        return Fixtures.CHECKER.check(
                List.of(file), CheckOptions.DEFAULT.withAllCases(true).withForces(List.of(forces)));
    }

    /** Everything that the rules found, to compare two spellings of one input. */
    public static List<JsonNode> findings(CheckResult result) {
        assertThat(errors(result)).isEmpty();
        return Fixtures.json(Fixtures.asJson(result)).findValues("findings");
    }

    /** Each error of a run that got as far as its items, with its place. */
    public static String errors(CheckResult result) {
        return Stream.concat(result.errors().stream(), result.items().stream().flatMap(item -> item.errors().stream()))
                .map(InputError::toString)
                .collect(Collectors.joining("\n"));
    }
}
