package org.jointcheck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.drawing.Mark;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.jointcheck.steel.Forming;
import org.jointcheck.steel.HollowName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Misreads that other programs of this kind have shipped. Those of signs and locales are in the tests of the force tables and the jar. */
class KnownFaultsTest {
    private static ItemResult withBraces(String section) {
        return Fixtures.check(Fixtures.item(
                Fixtures.K_JOINT, "{brace1: {section: '" + section + "'}, brace2: {section: '" + section + "'}}"));
    }

    @ParameterizedTest
    @CsvSource({"RHS 250x150x8, 250, 150", "RHS 150x250x8, 150, 250"})
    void heightComesBeforeWidthAndTheSketchShowsWhichWasRead(String chord, int height, int width) {
        Job job = JointCheck.read(
                Fixtures.input(Fixtures.item(Fixtures.K_JOINT, "{chord: {section: '" + chord + "'}}")),
                CheckOptions.DEFAULT);

        ItemResult item =
                Fixtures.CHECKER.check(job, CheckOptions.DEFAULT).items().get(0);

        assertThat(item.assessment().values().get("beta").value()).isCloseTo(120.0 / width, within(1e-12));
        assertThat(Fixtures.CHECKER
                        .portraits(job)
                        .apply(item)
                        .orElseThrow()
                        .figures()
                        .get(0)
                        .marks())
                .filteredOn(Mark.Text.class::isInstance)
                .extracting(mark -> ((Mark.Text) mark).markup())
                .contains("h_{0} = " + height, "b_{0} = " + width);
    }

    @Test
    void aSectionNameIsReadOrRefusedButNeverGuessedAt() {
        assertThat(withBraces("SHSH 100x5").assumptions())
                .extracting(Assumption::field)
                .containsOnly("chord.process");
        assertThat(HollowName.parse("SHSH 100x5")).contains(new HollowName(100, 100, 5, Forming.HOT));
        assertThat(HollowName.parse("SHS 100x6,3")).contains(new HollowName(100, 100, 6.3, null));
        assertThat(withBraces("SHS 100").verdict()).isEqualTo(Verdict.INVALID);
    }

    @Test
    void aMisspeltOptionIsAnErrorThatSuggestsTheRightName() {
        ItemResult item = Fixtures.check(Fixtures.exampleItem("fin-plate", "{bolts: {threadInShearPlane: false}}"));

        assertThat(item.errors())
                .singleElement()
                .asString()
                .endsWith("bolts.threadInShearPlane: unknown field; did you mean threadsInShearPlane?");
    }
}
