package org.jointcheck;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import org.jointcheck.cli.Run;
import org.jointcheck.type.ItemType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of format version 1, as release 0.1.0 wrote and read them, keep working. Never edit the samples. */
class StoredFilesTest {
    private static final Path SAMPLES = Path.of("src/test/resources/format-1");

    /** A word that starts with @ names a sample. */
    private static Run run(String command) {
        return Run.of(Arrays.stream(command.split(" ", -1))
                .map(word -> word.startsWith("@") ? SAMPLES.resolve(word.substring(1)) : word)
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check @rhs-k.json",
                "check @rhs-k.xlsx",
                "check @roof-truss.csv",
                "check @roof-truss-joints.csv --forces @roof-truss-forces.csv",
                "check @roof-truss-audit.csv --item K5 --item K9 --waivers @roof-truss-waivers.csv",
                "check @roof-truss-audit.csv --item K5 --item K9 --waivers @waivers.json",
                "rules test @office-rules/cases.json --overlay @office-rules"
            })
    void whatPassedStillDoes(String command) {
        Run run = run(command);

        assertThat(run.err()).isEmpty();
        assertThat(run.exitCode()).as(run.out()).isZero();
    }

    @Test
    void everyNamedFormulaIsStillThereForAnOfficesRules() {
        Rules released = FormatOne.CHECKER.rules();
        for (ItemType type : released.types().all()) {
            ItemType present =
                    Fixtures.RULES.types().find(type.name(), type.code()).orElseThrow();
            Set<String> names = new TreeSet<>(released.ruleSet(type).formulas().names());
            names.removeIf(name -> FormatOne.RULES.mentionsOf(name) == 0);

            assertThat(Fixtures.RULES.ruleSet(present).formulas().names())
                    .as(type.name())
                    .containsAll(names);
        }
    }

    @Test
    void aResultKeepsItsKeysAndRuleIds() throws IOException {
        JsonNode stored =
                Fixtures.JSON.readTree(SAMPLES.resolve("rhs-k-result.json").toFile());
        JsonNode present = run("check @rhs-k.json --format json").json();

        assertThat(keys(present, "")).containsAll(keys(stored, ""));
        assertThat(present.findValuesAsText("rule")).containsAll(stored.findValuesAsText("rule"));
    }

    /** The path and kind of each value. The symbols of a finding's formula are no part of the format. */
    private static Set<String> keys(JsonNode node, String path) {
        Set<String> keys = new TreeSet<>(Set.of(path + ": " + node.getNodeType()));
        if (node.isArray()) {
            node.forEach(element -> keys.addAll(keys(element, path)));
        } else if (!path.endsWith("/findings/values")) {
            node.forEachEntry((key, value) -> keys.addAll(keys(value, path + "/" + key)));
        }
        return keys;
    }
}
