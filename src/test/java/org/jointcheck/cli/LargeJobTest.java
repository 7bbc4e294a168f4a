package org.jointcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jointcheck.Fixtures;
import org.jointcheck.input.InputSource;
import org.jointcheck.result.Acceptance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A large job's JSON is written item by item, which must not show. */
class LargeJobTest {
    @TempDir
    Path folder;

    @Test
    void givesTheSameBytesAndExitCodeAsAJobThatIsHeldInMemory() throws IOException {
        List<String> audit = Files.readAllLines(Fixtures.example("roof-truss-audit.csv"));
        List<String> rows = new ArrayList<>(List.of(audit.get(0)));
        for (int copy = 0; copy <= CheckCommand.MOST_ITEMS_IN_MEMORY / 9; copy++) {
            for (String row : audit.subList(1, audit.size())) {
                rows.add("T" + copy + row);
            }
        }
        Path joints = Files.write(folder.resolve("joints.csv"), rows);
        Path waivers = Files.writeString(
                folder.resolve("waivers.csv"), "item,rule,reason\nT*,*,approved\nX1,*,matches nothing\n");
        Acceptance acceptance = Acceptance.read(Set.of(), List.of(InputSource.of(waivers)));

        Run plain = Run.of("check", joints, "--format", "json");
        Run waived = Run.of("check", joints, "--format", "json", "--waivers", waivers);

        assertThat(plain.out()).isEqualTo(Fixtures.asJson(Fixtures.CHECKER.check(joints)));
        assertThat(plain.exitCode()).isOne();
        assertThat(waived.out()).isEqualTo(Fixtures.asJson(acceptance.applyTo(Fixtures.CHECKER.check(joints))));
        assertThat(waived.exitCode()).isZero();
    }
}
