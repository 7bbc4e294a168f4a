package org.jointcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No format holds all findings: those of these joints would take about 90 MB. */
class SmallHeapIT {
    private static final int JOINTS = 3000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aLargeJobFits(ReportFormat format) throws Exception {
        String joints = IntStream.range(0, JOINTS)
                .mapToObj(number -> Fixtures.item(Fixtures.K_JOINT, "{id: 'K" + number + "'}")
                        .toString())
                .collect(Collectors.joining(",", "[", "]"));
        Files.writeString(folder.resolve("joints.json"), joints);

        Jar run = Jar.run(
                folder,
                List.of("-Xmx72m", "-XX:+UseSerialGC"),
                "check",
                "joints.json",
                "--format",
                format.name().toLowerCase(Locale.ROOT),
                "--pdf-detail",
                "summary",
                "--output",
                "report");

        assertThat(run.err()).isEmpty();
        assertThat(run.exitCode()).isZero();
        assertThat(folder.resolve("report")).isNotEmptyFile();
    }
}
