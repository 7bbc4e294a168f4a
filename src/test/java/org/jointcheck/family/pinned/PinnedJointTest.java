package org.jointcheck.family.pinned;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.input.Assumption;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinnedJointTest {
    private static ItemResult check(String type, String... patches) {
        return Fixtures.check(Fixtures.exampleItem(type, patches));
    }

    @Test
    void aJointThatCarriesItsLoadButIsNoHingeSaysSoAndNamesTheCure() {
        ItemResult item = check("fin-plate", "{weld: {a: 4}}");

        assertThat(item.findings())
                .filteredOn(finding -> finding.status() == Status.FAIL)
                .singleElement()
                .satisfies(finding -> assertThat(finding.message())
                        .contains("4.616 mm", "the hinge, not the strength", "Thicken the weld"));
        assertThat(item.assessment().classification()).containsEntry("hinge", "not-pinned");
    }

    @Test
    void aProjectingPlateIsSentToTheEndPlateWhateverItsBolts() {
        ItemResult item = check("header-plate", "{plate: {top: -45}}");

        assertThat(item.verdict()).isEqualTo(Verdict.NOT_COVERED);
        assertThat(item.findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("end-plate"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            web-cleats           | {supportBolts: null}          | eccs126/header-plate/bolt-shear      | supportBolts
            fin-plate            | {weld: null}                  | en1993-1-8/weld/resistance           | weld.a
            header-plate         | {support: {grade: null}}      | eccs126/header-plate/support-bearing | support.grade
            joint-classification | {beam: null}                  | en1993-1-8/classification/strength   | beam
            joint-classification | {column: {grade: null}}       | en1993-1-8/classification/strength   | column.grade
            joint-classification | {span: null}                  | en1993-1-8/classification/stiffness  | span
            joint-classification | {SjIni: null}                 | en1993-1-8/classification/stiffness  | SjIni
            """)
    void whatIsMissingIsAskedForByName(String type, String patch, String rule, String field) {
        ItemResult item = check(type, patch);

        assertThat(item.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(Fixtures.finding(item, rule).message()).contains(field);
    }

    @Test
    void whatTheSupportBoltsTakeOverIsListedAsAssumed() {
        assertThat(check("web-cleats").assumptions())
                .contains(new Assumption("supportBolts.size", "M20"), new Assumption("supportBolts.p1", "70"));
    }

    @Test
    void soAreTheDefaultsThatFavourAFinPlate() {
        assertThat(check("fin-plate", "{support: {kind: 'column-web'}}").assumptions())
                .extracting(Assumption::field)
                .contains("bolts.hole", "bolts.n2", "plate.count", "support.otherSideV");
    }

    @Test
    void boltsThatAreNotGivenHaveNoClassToRefuse() {
        ObjectNode cleats = Fixtures.exampleItem("web-cleats", "{bolts: {class: '6.8'}, supportBolts: null}");
        ItemResult item = Fixtures.check(Fixtures.CHECKER, cleats, CheckOptions.DEFAULT.withAnnex("DE"));

        assertThat(item.findings())
                .filteredOn(finding -> finding.rule().id().equals("en1993-1-8/bolts/class"))
                .extracting(Finding::part)
                .containsExactly("bolts");
    }

    /** The plate allows 10/335 = 29.9 mrad; the bound without a span is 34.1 mrad. */
    @Test
    void aQuasiPinnedJointIsNotExcusedARotationThatCouldNotBeChecked() {
        ItemResult item = check(
                "header-plate",
                "{beam: {section: 'IPE 600'}, support: {section: 'HEB 300'}}",
                "{weld: {a: 6}, MjRd: 5, span: null, loads: [{V: 50, phi: 60}, {V: 50}]}");

        assertThat(item.findings())
                .filteredOn(finding -> finding.rule().id().equals("eccs126/rotation/capacity"))
                .extracting(Finding::status)
                .containsExactly(Status.INFO, Status.NOT_CHECKED);
        assertThat(item.assessment().classification()).containsEntry("hinge", "undetermined");
    }

    @Property(seed = "1993", tries = 120)
    void theDirectionOfTheShearChangesNoResistanceAndTooMuchOfItFails(@ForAll("joints") ObjectNode joint) {
        ItemResult down = Fixtures.check(Fixtures.item(joint.toString(), "{loads: [{V: 5000, N: 20}]}"));
        ItemResult up = Fixtures.check(Fixtures.item(joint.toString(), "{loads: [{V: -5000, N: 20}]}"));

        assertThat(down.verdict()).isIn(Verdict.FAIL, Verdict.INVALID, Verdict.NOT_COVERED);
        assertThat(checks(up)).isEqualTo(checks(down));
    }

    private static List<Measure> checks(ItemResult item) {
        return item.findings().stream()
                .map(Finding::measure)
                .filter(Measure.Resistance.class::isInstance)
                .toList();
    }

    @Provide
    Arbitrary<ObjectNode> joints() {
        return Combinators.combine(
                        Arbitraries.of("header-plate", "fin-plate", "web-cleats"),
                        Arbitraries.of(
                                "{}",
                                "{support: null}",
                                "{support: {kind: 'column-web'}}",
                                "{support: {kind: 'beam-web', otherSideV: 50}}",
                                "{support: {kind: 'splice'}}",
                                "{support: {section: null, t: 9, position: 'top'}}"),
                        Arbitraries.of(
                                "{}",
                                "{beam: {notch: {top: 30, length: 90}}}",
                                "{beam: {notch: {top: 25, bottom: 25, length: 200}, restrained: false}}",
                                "{beam: {grade: 'S460'}, exposed: true}"),
                        Arbitraries.of(
                                "{}",
                                "{bolts: {n1: 1}}",
                                "{bolts: {n1: 2, size: 'M12', class: '4.6'}}",
                                "{bolts: {p1: 23, e1: 12}}"))
                .as((type, support, beam, bolts) -> Fixtures.exampleItem(type, support, beam, bolts));
    }

    @Test
    void aNotchWithALengthAndNoDepthIsListedAsNone() {
        ItemResult item = Fixtures.check(Fixtures.exampleItem("fin-plate", "{beam: {notch: {length: 80}}}"));

        assertThat(item.assumptions()).contains(new Assumption("beam.notch", "none"));
    }
}
