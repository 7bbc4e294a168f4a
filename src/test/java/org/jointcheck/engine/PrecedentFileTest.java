package org.jointcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.JointCheck;
import org.jointcheck.Rules;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.jointcheck.rulebook.RuleFile;
import org.jointcheck.rulebook.RuleFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A later run may follow what Drools decided in an earlier one only under the very same rules. */
class PrecedentFileTest {
    private static final String WITNESS = """
        rule "office/witness" @title("Ours") @clause("None") @authority("recommendation") agenda-group "checks"
        when Chord()
        then
            String stack = java.util.Arrays.toString(new Throwable().getStackTrace());
            calc.noting(stack.contains("org.drools") ? "Drools" : "replay").report(INFO);
        end
        rule "office/ban" @title("Ours") @clause("None") @authority("recommendation") agenda-group "checks"
        when Annex(name == "%s")
        then calc.report(FAIL);
        end
        """;

    @TempDir
    Path folder;

    /** As a new process would: it shares nothing with the last but the folder. */
    private ItemResult run(String bannedAnnex, Path precedents, String patch) {
        List<RuleFile> files = new ArrayList<>(RuleFolder.read(Path.of("rules")).files());
        files.add(new RuleFile("hollow-sections/zz.drl", "rules/zz.drl", WITNESS.formatted(bannedAnnex)));
        return Fixtures.check(
                JointCheck.with(Rules.of(new RuleFolder("rules", files), precedents)),
                Fixtures.item(Fixtures.K_JOINT, patch),
                CheckOptions.DEFAULT);
    }

    private ItemResult run(String patch) {
        return run("DE", folder, patch);
    }

    private static String deciderOf(ItemResult item) {
        return Fixtures.finding(item, "office/witness").comment();
    }

    private Path onlyFile() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return assertThat(files.toList()).singleElement().actual();
        }
    }

    @Test
    void aLaterRunDoesWithoutDroolsAndStillWorksOutEveryFigure() {
        ItemResult sound = run("{}");
        ItemResult overloaded = run("{loads: [{N1: -700, N2: 700, N0a: 0}]}");

        assertThat(deciderOf(sound)).isEqualTo("Drools");
        assertThat(sound.verdict()).isEqualTo(Verdict.PASS);
        assertThat(deciderOf(overloaded)).isEqualTo("replay");
        assertThat(overloaded.verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void anItemOfANewKindGoesToDroolsAndJoinsTheEarlierOnes() {
        String shallow = "{brace1: {theta: 25}}";
        run("{}");

        assertThat(Stream.of(shallow, shallow, "{}").map(this::run).map(PrecedentFileTest::deciderOf))
                .containsExactly("Drools", "replay", "replay");
    }

    @Test
    void aChangedConditionTakesEffectAtOnce() {
        run("{}");

        assertThat(run("EN", folder, "{}").verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aDamagedFileCountsAsNoneAndIsReplaced() throws IOException {
        run("{}");
        byte[] whole = Files.readAllBytes(onlyFile());
        byte[] wrongChecksum = whole.clone();
        wrongChecksum[whole.length - 8] ^= 1; // GZIP ends in four bytes of checksum and four of length.

        for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), wrongChecksum)) {
            Files.write(onlyFile(), damaged);
            assertThat(deciderOf(run("{}"))).isEqualTo("Drools");
        }
        assertThat(deciderOf(run("{}"))).isEqualTo("replay");
    }

    @Test
    void aFolderThatCannotBeWrittenCostsNothingButTime() {
        assertThat(run("DE", folder.resolve("gone"), "{}").verdict()).isEqualTo(Verdict.PASS);
    }
}
