package org.jointcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shaded jar, run as users run it: alone, from another folder. */
class PackagedJarIT {
    @TempDir
    Path folder;

    @Test
    void checksATrussWithItsBuiltInRules() throws Exception {
        Jar run = Jar.run(
                folder, List.of(), "check", Fixtures.example("roof-truss.csv").toAbsolutePath());

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("9 items: 9 pass");
        assertThat(run.exitCode()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "tr"})
    void writesTheSameBytesUnderAnotherLocaleAndCharset(String language) throws Exception {
        Path truss = Fixtures.example("roof-truss-audit.csv").toAbsolutePath();

        Jar run = Jar.run(
                folder,
                List.of("-Duser.language=" + language, "-Dfile.encoding=ISO-8859-1"),
                "check",
                truss,
                "--format",
                "json");

        assertThat(run.out())
                .isEqualTo(Fixtures.asJson(JointCheck.withShippedRules().check(truss)));
    }

    @Test
    void theRulesThatTheBuildCompiledGiveWhatTheirTextsGive() throws Exception {
        Path exported = folder.resolve("exported");
        Jar.run(folder, List.of(), "rules", "export", exported);
        Files.writeString(exported.resolve("readme.txt"), "Another hash");
        List<Object> check = new ArrayList<>(List.of("check", "--format", "json", Fixtures.everyType(folder)));

        Jar compiled = Jar.run(folder, List.of("-Xlog:class+load:file=classes.txt"), check.toArray());
        check.addAll(List.of("--rules", exported));
        Jar fromTexts = Jar.run(folder, List.of(), check.toArray());

        assertThat(Files.readString(folder.resolve("classes.txt"))).doesNotContain("org.eclipse.jdt", "DRL6Parser");
        assertThat(Fixtures.json(compiled.out()).get("items"))
                .hasSameSizeAs(Fixtures.typeExamples())
                .isEqualTo(Fixtures.json(fromTexts.out()).get("items"));
    }

    /** The rules of the two moment end plates always need Drools. */
    @Test
    void aSecondCheckOfTheOtherTypesGivesTheSameWithoutStartingDrools() throws Exception {
        List<String> options = List.of(
                "-Djointcheck.precedents=" + Files.createDirectory(folder.resolve("precedents")),
                "-Xlog:class+load:file=classes.txt");
        Object[] check = Stream.concat(
                        Stream.of("check", "--format", "json", Fixtures.everyType(folder)),
                        Fixtures.typeExamples().stream()
                                .map(example -> example.getFileName().toString().replace(".json", ""))
                                .filter(name -> !name.endsWith("end-plate"))
                                .map(name -> "--item=" + name))
                .toArray();

        Jar first = Jar.run(folder, options, check);
        assertThat(Files.readString(folder.resolve("classes.txt"))).contains("KnowledgeBaseImpl");
        Jar second = Jar.run(folder, options, check);

        assertThat(Files.readString(folder.resolve("classes.txt"))).doesNotContain("KnowledgeBaseImpl");
        assertThat(second.out()).contains("findings").isEqualTo(first.out());
    }

    @Test
    void anEditedRuleIsNotTakenFromTheBuild() throws Exception {
        Path exported = folder.resolve("rules");
        Jar.run(folder, List.of(), "rules", "export", exported);
        Path limits = exported.resolve("hollow-sections/limits.drl");
        Files.writeString(limits, Files.readString(limits).replace("tubeClass <= 2", "tubeClass <= 0"));

        Jar run = Jar.run(
                folder, List.of(), "check", Fixtures.example("roof-truss.csv").toAbsolutePath(), "--rules", "rules");

        assertThat(run.out()).contains("limit: at most 0", "differ from those shipped");
        assertThat(run.exitCode()).isOne();
    }

    @Test
    void stopsARuleThatNeverEnds() throws Exception {
        Path overlay = Files.createDirectory(folder.resolve("ours"));
        Files.writeString(overlay.resolve("loop.drl"), """
     rule "office/rhs/loop" @title("Loop") @clause("None") @authority("recommendation") agenda-group "checks"
     when Chord()
     then while (calc.holds("t0 > 0")) {}
     end
     """);

        Jar run = Jar.run(
                folder, List.of(), "check", Fixtures.typeExample("rhs-k").toAbsolutePath(), "--overlay", "ours");

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("ours/loop.drl:1", "office/rhs/loop", "K1");
    }

    @Test
    void aPlainCheckLoadsNoLibraryOfTheOtherFormats() throws Exception {
        Jar run = Jar.run(
                folder,
                List.of("-verbose:class"),
                "check",
                Fixtures.example("roof-truss.csv").toAbsolutePath());

        assertThat(run.out().lines())
                .anyMatch(line -> line.contains("TextReport"))
                .noneMatch(line -> line.matches(".*(pdfbox|fontbox|javalin|jetty|fastexcel).*"));
    }

    @Test
    void carriesItsExamplesAndCases() throws Exception {
        assertThat(Jar.run(folder, List.of(), "init", "rhs-k").out()).startsWith("id,type,");
        assertThat(Jar.run(folder, List.of(), "rules", "test").out()).matches("\\d+ cases: \\d+ passed, 0 failed\n");
    }
}
