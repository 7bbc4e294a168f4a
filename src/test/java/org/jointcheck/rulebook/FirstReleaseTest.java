package org.jointcheck.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.JointCheck;
import org.jointcheck.Rules;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Provenance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An export of release 0.1.0, edited, and used as an overlay. */
class FirstReleaseTest {
    @TempDir
    Path folder;

    private Rules withExport(UnaryOperator<String> edit) throws IOException {
        for (RuleFile file : FirstRelease.rules().files()) {
            Files.createDirectories(folder.resolve(file.path()).getParent());
            Files.writeString(folder.resolve(file.path()), edit.apply(file.text()));
        }
        return Fixtures.RULES.withOverlays(List.of(folder));
    }

    @Test
    void whatWasNotEditedChangesNothingEvenInAFileThatWas() throws IOException {
        assertThat(withExport(text -> text).changes()).isEmpty();
        assertThat(withExport(text -> text.startsWith("{") ? text : text + "\n").changes())
                .isEmpty();
    }

    /** The chord face of the K joint resists 606.62 kN with the factor 8.9. */
    @Test
    void eachEditCounts() throws IOException {
        Rules rules = withExport(text -> text.replace("8.9*kn(beta)*", "8.0*kn(beta)*")
                .replace("slendernessLimit = 35", "slendernessLimit = 30")
                .replace("\n8.8,640,800", "\n8.8,640,790"));
        ItemResult item = Fixtures.check(JointCheck.with(rules), Fixtures.item(Fixtures.K_JOINT), CheckOptions.DEFAULT);

        assertThat(rules.changes())
                .extracting(Provenance.OverlayChange::subject)
                .containsExactlyInAnyOrder("en1993-1-8/rhs-k-gap/chord-face", "slendernessLimit", "bolt-classes: 8.8");
        assertThat(item.utilisation().orElseThrow()).isCloseTo(200 / (606.62 * 8 / 8.9), within(1e-4));
    }

    @Test
    void anEditedListOfFamiliesWouldChangeNothingAndIsRefused() {
        assertThatThrownBy(() -> withExport(text -> text.replace("\"seat\": {", "\"bracket\": {")))
                .hasMessageContaining("families.json: would change nothing");
    }
}
