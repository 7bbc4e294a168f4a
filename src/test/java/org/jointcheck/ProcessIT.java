package org.jointcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show: its standard streams and its memory. */
@EnabledOnOs(OS.LINUX)
class ProcessIT {
    private static final Path TRUSS = Fixtures.example("roof-truss-audit.csv").toAbsolutePath();

    @TempDir
    Path folder;

    private ProcessBuilder jointcheck(Object... arguments) {
        return new ProcessBuilder(Jar.command(List.of(), arguments)).directory(folder.toFile());
    }

    @Test
    void theFileThatIsStandardInputIsNotWrittenOver() throws Exception {
        Path joints = Files.copy(TRUSS, folder.resolve("joints.csv"));

        Jar run = Jar.run(folder, jointcheck("check", "-", "--output", joints).redirectInput(joints.toFile()));

        assertThat(run.err()).contains("is an input");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(joints).hasSameBinaryContentAs(TRUSS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "xlsx"})
    void aClosedPipeIsNoError(String format) throws Exception {
        Process process =
                Jar.quiet(jointcheck("check", TRUSS, "--format", format)).start();
        process.getInputStream().close();

        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    void aFullDiskIsOne() throws Exception {
        Process process = Jar.quiet(jointcheck("schema", "input"))
                .redirectOutput(new File("/dev/full"))
                .start();

        assertThat(process.getErrorStream()).isNotEmpty();
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 7, 10})
    void aLackOfMemoryIsOneLine(int megabytes) throws Exception {
        Jar run = Jar.run(folder, List.of("-XX:+UseSerialGC", "-Xmx" + megabytes + "m"), "check", TRUSS);

        assertThat(run.err().lines()).singleElement().asString().contains("out of memory", "JOINTCHECK_OPTS");
        assertThat(run.exitCode()).isEqualTo(2);
    }
}
