package org.jointcheck.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Function;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.Job;
import org.jointcheck.input.Assumption;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.TreeItem;
import org.jointcheck.input.Workbooks;
import org.jointcheck.model.item.ConnectionItem;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.ModelSummary;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DetailsTest {
    private static final String FIN_PLATE =
            "plate.h,plate.t,plate.grade,plate.top,bolts.size,bolts.class,bolts.n1,bolts.e1,bolts.p1,bolts.e2,z,gap,weld.a,beam.restrained,hingeBasis";
    private static final String SOUND = "200,10,S235,35,M20,8.8,3,40,60,45,55,10,6,true,standard-detail";

    private static Sketch beamOnColumn(String beamEnd) {
        return Sketch.of("A 0 0 0, B 0 0 4, C " + beamEnd)
                .members("HEB 200", "AB")
                .members("IPE 270", "S235", "BC")
                .pinned("A")
                .pinned("B")
                .loaded("BC", 0, -50, 0);
    }

    private static Sketch hingedBeam() {
        return beamOnColumn("5 0 4").hinged("BC");
    }

    private static String finPlate(String columns, String cells) {
        return "detail,match.kind," + FIN_PLATE + "," + columns + "\nFP,beam-*," + SOUND + "," + cells + "\n";
    }

    private static Sketch truss() {
        return Sketch.of("O 0 0 0, R 2 0 0, A 1 0 1, B -1 0 1")
                .members("SHS 150x8", "OR")
                .members("SHS 80x4", "OA OB")
                .loaded("OA", 50, 0, 0)
                .loaded("OB", -50, 0, 0);
    }

    @Test
    void aSoundDetailPassesWithTheFiguresOfItsPlainItem() {
        ItemResult connection =
                hingedBeam().check(finPlate("note", "typical")).item("B/BC").orElseThrow();
        ItemResult plain = Fixtures.check(hingedBeam().item("B/BC", finPlate("note", "typical")));

        assertThat(connection.verdict()).isEqualTo(Verdict.PASS);
        assertThat(connection.notes()).containsEntry("note", "typical");
        assertThat(connection.utilisation()).isEqualTo(plain.utilisation());
    }

    @ParameterizedTest
    @CsvSource({
        "beam.section, IPE270, ''",
        "beam.section, IPE 300, differs not-checked",
        "beam.tw, 8, differs not-checked",
        "beam.grade, S235JR, ''",
        "beam.grade, S355, differs not-checked",
        "beam.fy, 300, differs not-checked",
        "span, 5000, ''",
        "span, 4000, differs warning"
    })
    void aDetailThatDiffersFromTheModel(String field, String value, String expected) {
        assertThat(String.join("; ", hingedBeam().findings("B/BC", finPlate(field, value))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"-0.01, ''", "-30, hinge fail"})
    void aPinnedJointOnARigidEnd(double moment, String expected) {
        Sketch frame = beamOnColumn("5 0 4").loaded("BC", 0, -50, moment);

        assertThat(String.join("; ", frame.findings("B/BC", finPlate("type", "fin-plate"))))
                .isEqualTo(expected);
    }

    @Test
    void aVariantOfAConnectionKeepsWhatTheModelHasAgainstIt() {
        Sketch skew = beamOnColumn("5 2 4").hinged("BC");
        Job job = Fixtures.CHECKER.readAndPrepare(
                List.of(skew.file(), InputSource.of("d.csv", finPlate("type", ""))),
                CheckOptions.DEFAULT.withItems(List.of("B/BC")));
        ConnectionItem connection = (ConnectionItem) job.items().get(0);
        TreeItem variant = new TreeItem(connection.fields(connection.shape(), new Remarks(connection.location())));

        assertThat(Fixtures.CHECKER
                        .check(job.withItems(List.of(variant)), CheckOptions.DEFAULT)
                        .items()
                        .get(0)
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aHingeInABeamTakesAFinPlate() {
        Sketch beam = Sketch.of("A 0 0 0, B 3 0 0, C 8 0 0")
                .members("IPE 270", "S235", "AB BC")
                .hinged("BC")
                .pinned("B")
                .loaded("BC", 0, -50, 0);
        String details = finPlate("type", "").replace("beam-*", "splice");

        assertThat(beam.item("B/BC", details).at("/span").asDouble()).isEqualTo(8000);
        assertThat(beam.findings("B/BC", details)).isEmpty();
    }

    /** C lies 3000·tan 0.5° = 26 mm or 3000·tan 4° = 210 mm off the line. */
    @ParameterizedTest
    @CsvSource({"0.026, ''", "0.21, skew not-checked"})
    void aStraightSpliceTakesNoKink(double offset, String expected) {
        Sketch tie = Sketch.of("A 0 0 0, B 3 0 0, C 6 0 " + offset)
                .members("CHS 139.7x6.3", "S235", "AB")
                .members("CHS 139.7x6.3", "BC");
        String details = """
            detail,match.kind,type,plate.d,plate.t,plate.grade,bolts.size,bolts.class,bolts.n,bolts.circle,weld.a
            FS,splice,flange-splice,290,22,S355,M20,10.9,6,215,8
            """;

        assertThat(String.join("; ", tie.findings("B/AB", details))).isEqualTo(expected);
    }

    @Test
    void aFlatIsABraceByItsDimensions() {
        JsonNode brace = hingedBeam().members("FL 80x10", "AC").item("C/AC", "").get("brace");

        assertThat(brace.get("shape").asText()).isEqualTo("flat");
        assertThat(List.of(brace.get("b").asInt(), brace.get("t").asInt())).containsExactly(80, 10);
    }

    @Test
    void aBeamThatIsSkewOrFlat() {
        String details = finPlate("type", "");

        assertThat(beamOnColumn("5 2 4").hinged("BC").findings("B/BC", details)).containsExactly("skew not-checked");
        assertThat(beamOnColumn("5 0 6").hinged("BC").findings("B/BC", details)).containsExactly("skew not-checked");
        assertThat(hingedBeam().turned("BC", 90).findings("B/BC", details)).containsExactly("skew not-checked");
    }

    @Test
    void anEccentricBeam() {
        Sketch frame = hingedBeam().row("FRAME INSERTION POINT ASSIGNMENTS", "Frame=BC CardinalPt=\"8 (top center)\"");

        assertThat(frame.findings("B/BC", finPlate("type", ""))).containsExactly("eccentric warning");
    }

    @Test
    void aNameBeatsMoreConditionsAndTheLoserIsReported() {
        CheckResult result = hingedBeam().check("""
                detail,match.kind,match.section,match.support,match.member,type,reference
                Many,beam-flange,IPE*,HE200B,,manual,Calculation 1
                Named,,,,BC,manual,Calculation 2
                """);

        assertThat(result.item("B/BC").orElseThrow().placement().detail()).isEqualTo("Named");
        assertThat(result.provenance().model().idleDetails())
                .extracting(ModelSummary.IdleDetail::name)
                .containsExactly("Many");
    }

    @Test
    void aTieIsInvalidAndNamesBoth() {
        ItemResult item = hingedBeam()
                .check(
                        "detail,match.hinged,match.section,type,reference\nOne,true,,manual,C1\nTwo,,IPE 270,manual,C2\n")
                .item("B/BC")
                .orElseThrow();

        assertThat(item.errors()).singleElement().asString().contains("One and Two", "line 3");
    }

    @ParameterizedTest
    @CsvSource({
        "match.knid, base, did you mean match.kind",
        "match.kind, bse, did you mean base",
        "match.hinged, maybe, true or false"
    })
    void aMisspeltConditionIsRefusedAtItsCell(String column, String cell, String message) {
        assertThatThrownBy(() -> hingedBeam().check("detail," + column + ",type\nD," + cell + ",manual\n"))
                .hasMessageContainingAll("cell B2", message);
    }

    @ParameterizedTest
    @CsvSource({"V, 10, comes from the model", "gap1, 10, unknown column"})
    void aFieldThatIsNoDetailsIsInvalid(String column, String cell, String message) {
        assertThat(hingedBeam()
                        .check(finPlate(column, cell))
                        .item("B/BC")
                        .orElseThrow()
                        .errors())
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void aChordThatEndsMustBeCapped() {
        String details = "detail,match.kind,weld.type,capped\nW,lattice,butt,";

        assertThat(truss().findings("O/OA", details + "\n")).containsExactly("chord-end not-checked");
        assertThat(truss().findings("O/OA", details + "true\n")).isEmpty();
        assertThat(truss().pinned("O").findings("O/OA", details + "true\n")).containsExactly("bearing warning");
    }

    @Test
    void aLatticeJointWithoutADetailIsCheckedAsFarAsItCanBe() {
        ItemResult item = truss().check("").item("O/OA").orElseThrow();

        assertThat(item.utilisation()).isPresent();
        assertThat(item.assumptions()).contains(new Assumption("eccentricity", "0"));
        assertThat(truss().findings("O/OA", "")).contains("no-detail not-checked");
    }

    @Test
    void aLatticeJointOfATypeForOneMemberFallsApart() {
        assertThat(truss().model("detail,match.kind,type,reference\nM,lattice,manual,C1\n")
                        .connections())
                .extracting(ConnectionItem::id)
                .containsExactly("O/OA", "O/OB");
    }

    @Test
    void aNameThatIsNotUnderstoodSpoilsOnlyItsConnectionsUntilItIsExplained() {
        Sketch frame = hingedBeam()
                .row("JOINT COORDINATES", "Joint=D GlobalX=0 GlobalY=3 GlobalZ=4")
                .row("CONNECTIVITY - FRAME", "Frame=BD JointI=B JointJ=D")
                .row("FRAME SECTION ASSIGNMENTS", "Frame=BD AnalSect=Purlin");
        InputSource sections = InputSource.of("sections.csv", "name,section,grade\npurlin,IPE 160,S235\n");
        Function<CheckOptions, List<String>> faults = options ->
                Fixtures.CHECKER.check(List.of(frame.file()), options.withLoads(List.of("none"))).items().stream()
                        .filter(item -> item.verdict() == Verdict.INVALID)
                        .map(item -> item.id() + " " + item.errors().get(0))
                        .toList();

        assertThat(faults.apply(CheckOptions.DEFAULT))
                .singleElement()
                .asString()
                .contains("B/BD", "'Purlin'", "--sections");
        assertThat(faults.apply(CheckOptions.DEFAULT.withSections(List.of(sections))))
                .isEmpty();
    }

    @Test
    void detailsAsJsonBesideAPlainItem() {
        InputSource json = InputSource.of("details.json", """
                {"annex": "DE", "items": [%s],
                 "details": [{"detail": "M", "match": {"kind": ["base", "other"]}, "type": "manual", "reference": "C1"}]}
                """.formatted(Fixtures.item(Fixtures.K_JOINT)));
        CheckResult result = Fixtures.CHECKER.check(List.of(hingedBeam().file(), json), CheckOptions.DEFAULT);

        assertThat(result.provenance().annex()).isEqualTo("DE");
        assertThat(result.items())
                .extracting(ItemResult::type)
                .containsExactly("manual", "fin-plate", "manual", "rhs-k");
    }

    @Test
    void aScheduleNamesItsAnnexInAColumnOrInItsSheetProject() {
        InputSource workbook = Workbooks.of(
                "Project", "annex|DE", "Details", finPlate("type", "").replace(',', '|'));
        CheckResult result = Fixtures.CHECKER.check(List.of(hingedBeam().file(), workbook), CheckOptions.DEFAULT);

        assertThat(result.provenance().annex()).isEqualTo("DE");
        assertThat(result.item("B/BC").orElseThrow().verdict()).isEqualTo(Verdict.PASS);
        assertThat(hingedBeam().check(finPlate("annex", "UK")).provenance().annex())
                .isEqualTo("UK");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B1,base,manual,C1    | detail,match.kind,type,reference | M,,manual,C2
            B1,IPE 270,200,10,35 | detail,match.section,plate.h,plate.t,plate.top | M,,200,8,35
            HEB 200,HEA 200,     | name,section,grade | Steel,,S235
            """)
    void aRowAboveTheHeaderIsRefusedButATitleIsNot(String above, String header, String below) {
        String table = "\n" + header + "\n" + below + "\n";

        assertThatThrownBy(() -> hingedBeam().check(above + table))
                .hasMessageContainingAll("line 1", "above the header");
        assertThat(hingedBeam().check("Project,Hall 3,2026" + table).errors()).isEmpty();
    }

    @Test
    void aScheduleNeedsOneModel() {
        InputSource details = InputSource.of("details.csv", finPlate("type", ""));

        assertThatThrownBy(() -> Fixtures.CHECKER.check(List.of(details), CheckOptions.DEFAULT))
                .hasMessageContaining("frame model");
        assertThatThrownBy(() -> Fixtures.CHECKER.check(
                        List.of(truss().file(), hingedBeam().file()), CheckOptions.DEFAULT))
                .hasMessageContaining("second model");
    }
}
