package org.jointcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked as users unpack it. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs the launcher for Unix")
class ZipIT {
    @TempDir
    Path folder;

    @Test
    void runsFromAFolderWithSpacesAndUmlautsOnTheRulesBesideIt() throws Exception {
        String name = Version.TOOL.replace(' ', '-');
        try (ZipFile zip = new ZipFile("target/" + name + ".zip")) {
            for (ZipEntry entry :
                    zip.stream().filter(each -> !each.isDirectory()).toList()) {
                Files.createDirectories(folder.resolve(entry.getName()).getParent());
                Files.copy(zip.getInputStream(entry), folder.resolve(entry.getName()));
            }
        }
        Path home = folder.resolve(name);
        assertThat(Stream.of("jointcheck.cmd", "licences/THIRD-PARTY.txt", "licences/dejavu-fonts/LICENSE")
                        .map(home::resolve))
                .allMatch(Files::exists);
        Files.writeString(home.resolve("rules/annexes/OURS.json"), "{\"gammaM5\": 1.1}");

        // The shell spells the name, since a test's own Java may have no locale that can.
        Jar run = Jar.run(folder, List.of("sh", "-c", """
    home=$(printf 'Pr\\\\303\\\\274fung 3'); mv "$1" "$home"
    LC_ALL=C sh "$home/jointcheck" check "$home/fixtures/examples/roof-truss.csv" --annex OURS
    code=$?; mv "$home" "$1"; exit $code
    """, "sh", name));

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("9 items: 9 pass (annex OURS)");
        assertThat(run.exitCode()).isZero();
        assertThat(home.resolve("jointcheck-precedents")).isNotEmptyDirectory();
        assertThat(Files.getPosixFilePermissions(home.resolve("jointcheck-precedents")))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));

        Jar cramped =
                Jar.run(folder, List.of("env", "JOINTCHECK_OPTS=-Xmx1k", "sh", name + "/jointcheck", "--version"));

        assertThat(cramped.err().lines()).singleElement().asString().contains("JOINTCHECK_OPTS");
        assertThat(cramped.exitCode()).isEqualTo(2);
    }
}
