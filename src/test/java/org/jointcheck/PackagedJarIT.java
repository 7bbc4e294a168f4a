package org.jointcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shaded jar, run as users run it: alone, from another folder. */
class PackagedJarIT {
    @TempDir
    Path folder;

    private record Finished(int exitCode, String out, String err) {}

    private Finished run(List<String> javaFlags, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(javaFlags);
        command.addAll(List.of(
                "-jar", Path.of("target", "jointcheck.jar").toAbsolutePath().toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        process.environment().remove("JAVA_TOOL_OPTIONS");
        return new Finished(process.start().waitFor(), Files.readString(out), Files.readString(err));
    }

    @Test
    void checksATrussWithItsBuiltInRules() throws Exception {
        Finished run =
                run(List.of(), "check", Fixtures.example("roof-truss.csv").toAbsolutePath());

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("9 items: 9 pass");
        assertThat(run.exitCode()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "tr"})
    void writesTheSameBytesUnderAnotherLocaleAndCharset(String language) throws Exception {
        Path truss = Fixtures.example("roof-truss-audit.csv").toAbsolutePath();

        Finished run = run(
                List.of("-Duser.language=" + language, "-Dfile.encoding=ISO-8859-1"),
                "check",
                truss,
                "--format",
                "json");

        assertThat(run.out())
                .isEqualTo(Fixtures.asJson(JointCheck.withShippedRules().check(truss)));
    }
}
