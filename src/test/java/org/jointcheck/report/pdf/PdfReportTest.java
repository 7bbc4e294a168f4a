package org.jointcheck.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.jointcheck.Fixtures;
import org.jointcheck.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PdfReportTest {
    private static final Path AUDIT = Fixtures.example("roof-truss-audit.csv");

    @TempDir
    Path folder;

    private static byte[] pdf(Object... arguments) {
        Run run = Run.of(Stream.concat(Stream.of("check", "--format", "pdf"), Arrays.stream(arguments))
                .toArray());
        assertThat(run.err()).doesNotContain("internal error");
        return run.bytes();
    }

    @Test
    void theFirstPageShowsWhatIsWrongWorstFirst() {
        String first = Pdf.pages(
                        pdf(AUDIT, "--project", "Hall 3", "--checked-by", "A. Example", "--date", "2026-03-02"))
                .get(0);

        assertThat(first)
                .containsSubsequence(
                        "Hall 3",
                        "National annex EN",
                        "Rules as shipped",
                        "A. Example",
                        "2026-03-02",
                        "Signature",
                        "9 items: 4 pass, 2 needs-approval, 1 not-covered, 2 fail",
                        "K3 ✗ fail",
                        "212.1 kN > 108.8 kN",
                        "(proposal)",
                        "Claimed at 0.94, but stands at 1.95.",
                        "K11 ✗ fail",
                        "K7 ∅ not-covered",
                        "K5 ! needs-approval",
                        "All items");
    }

    @Test
    void theUsesOfASteelAreCutShortLikeAnyList() throws IOException {
        Path file = Files.writeString(
                folder.resolve("many.json"),
                IntStream.rangeClosed(1, 15)
                        .mapToObj(i -> Fixtures.item(Fixtures.K_JOINT).put("id", "K" + i))
                        .toList()
                        .toString());

        assertThat(Pdf.text(pdf(file, "--pdf-detail", "summary"))).contains("and 3 more");
    }

    @Test
    void theSummarySaysOnceWhatAllChecksRestOn() {
        assertThat(Pdf.text(pdf(AUDIT, "--pdf-detail", "summary", "--annex", "DE")))
                .containsSubsequence(
                        "Materials",
                        "S355J2H 355 510 K3 (chord, brace1, brace2)",
                        "values of annex DE",
                        "γM5 = 1",
                        "EN 1993-1-8:2005 · Fleischer 2014",
                        "What is not checked rhs-k: The stability of the members",
                        "Provenance",
                        Fixtures.RULES.sha256(),
                        "roof-truss-audit.csv");
    }

    @Test
    void theObjectionsAreWhatNeitherPassesNorIsAccepted() {
        List<String> pages = Pdf.pages(pdf(AUDIT, "--pdf-detail", "objections", "--accept", "needs-approval"));

        assertThat(pages).hasSizeLessThanOrEqualTo(3);
        assertThat(String.join(" ", pages))
                .containsSubsequence(
                        "1 K3",
                        "1.1 fail: Chord face failure",
                        "212.1 kN > 108.8 kN, utilisation 1.95",
                        "→ Narrow the gap",
                        "2 K11",
                        "3 K7",
                        "Provenance")
                .doesNotContain("K4", "K5", "K9");

        assertThat(Pdf.text(pdf(Fixtures.typeExample("rhs-k"), "--pdf-detail", "objections")))
                .contains("No objections");
    }

    @Test
    void aSheetIsOnePageWhateverTheType() {
        for (Path example : Fixtures.typeExamples()) {
            for (String language : List.of("en", "de")) {
                List<String> pages = Pdf.pages(pdf(example, "--pdf-detail", "sheet", "--lang", language));
                assertThat(pages.stream().filter(page -> page.contains(example.getFileName() + ", ")))
                        .as("%s", example)
                        .isNotEmpty()
                        .hasSize(pages.size() - 1);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"en, 6 items: 6 pass", "de, 6 Positionen: 6 erfüllt"})
    void sixCommonItemsTakeAtMostFortyPagesAndShowNoProgramText(String language, String totals) {
        List<String> pages = Pdf.pages(pdf(Stream.concat(
                        Stream.of("--lang", language),
                        Stream.of("rhs-k", "fin-plate", "header-plate", "end-plate", "member", "gusset")
                                .map(Fixtures::typeExample))
                .toArray()));

        assertThat(pages).hasSizeLessThanOrEqualTo(40);
        assertThat(String.join(" ", pages))
                .contains(totals)
                .doesNotContain(
                        "if(", "first(", "given(", "inTension", "150000", "threadsInShearPlane", "? ja", "? yes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de"})
    void theObjectionsToTheRoofTrussTakeAtMostFivePages(String language) {
        assertThat(Pdf.pages(pdf(AUDIT, "--pdf-detail", "objections", "--lang", language)))
                .hasSizeLessThanOrEqualTo(5);
    }

    @Test
    void noApprovalIsAskedForAnItemThatNoMethodCovers() {
        assertThat(Pdf.text(pdf(AUDIT, "--item", "K7", "--pdf-detail", "objections")))
                .contains("not-covered", "Thicken the chord wall")
                .doesNotContain("Obtain the approval");
    }

    @Test
    void aSheetHasItsLoadsAndItsResultEvenWithoutAResistanceCheck() {
        assertThat(Pdf.text(pdf(Fixtures.typeExample("base-plate"), "--pdf-detail", "sheet")))
                .contains("LC1: N = −900 kN · M = 60 kNm · V = 50 kN")
                .doesNotContain("Cut short");
        assertThat(Pdf.text(pdf(Fixtures.typeExample("joint-classification"), "--pdf-detail", "sheet")))
                .contains("stiffness: semi-rigid", "Class by strength");
    }

    @Test
    void aSheetSaysThatComponentsGaveWayAndComparesNothingWithItself() {
        assertThat(Pdf.text(pdf(Fixtures.typeExample("end-plate"), "--pdf-detail", "sheet")))
                .contains("Results for information, not listed:");
        assertThat(Pdf.text(pdf(Fixtures.typeExample("rhs-x"), "--pdf-detail", "sheet")))
                .contains("σmin =")
                .doesNotContain("|N0| = 300 kN ≤ |N0|");
    }

    @Test
    void aCalculationThatIsCutKeepsTheStepsThatItsComparisonNames() {
        assertThat(Pdf.text(pdf(Fixtures.typeExample("fin-plate-din18800"), "--pdf-detail", "sheet")))
                .containsSubsequence("earlier steps are in the full report", "Vl,Rd = ", "F = ", "Required: F ≤ Vl,Rd");
    }

    /** DIN 18800-1, Table 1: St 52 yields at 360 N/mm² up to 40 mm. */
    @Test
    void theMaterialsIncludeThoseOfDin18800() {
        assertThat(Pdf.text(pdf(Fixtures.typeExample("seat"), "--pdf-detail", "summary")))
                .containsSubsequence("Materials", "St 52 360 –", "(beam, plate, support, seat)");
    }

    @Test
    void aGermanReportHasDecimalCommasButNotInClausesOrBoltClasses() {
        assertThat(Pdf.text(pdf(AUDIT, "--item", "K3", "--lang", "de")))
                .contains(
                        "Prüfbericht",
                        "Flanschversagen des dünnwandigen Gurtstabs: 212,1 kN > 108,8 kN",
                        "Fleischer 2014, Gl. 8.2",
                        "Ausnutzung 1,95");
        assertThat(Pdf.text(pdf(Fixtures.typeExample("end-plate"), "--lang", "de")))
                .contains("8 M20 10.9", "6.2.7.1")
                .containsPattern("(class|klasse) 10\\.9");
    }

    @Test
    void anItemShowsItsSketchInputLimitsAndCalculation() {
        assertThat(Pdf.text(pdf(AUDIT, "--item", "K3")))
                .containsSubsequence(
                        "g = 60",
                        "scale 1:",
                        "section RHS 120x200x5",
                        "chord: process cold",
                        "CO3 uplift -62.2 62.2 -66 -154",
                        "Fleischer 2014, eq. 8.2 [proposal]",
                        "Extended scope",
                        "This joint: 40 at 0.45",
                        "Chord wall slenderness",
                        "= 40 at most 35 ∅ outside superseded",
                        "γ = b",
                        "200 2·5 = 20",
                        "sin(θ)",
                        "sin(45°)",
                        "212.1 kN > 108.8 kN · utilisation 1.95");
    }

    @Test
    void theDetailDecidesHowMuchIsShown() {
        assertThat(Pdf.pages(pdf(AUDIT, "--pdf-detail", "summary"))).hasSizeLessThanOrEqualTo(2);
        assertThat(Pdf.text(pdf(AUDIT, "--item", "K3", "--pdf-detail", "governing")))
                .contains(
                        "Governing design loads (1 of 3)",
                        "fleischer-2014/rhs-k-gap/chord-face",
                        "en1993-1-8/rhs/eccentricity",
                        "limits that hold")
                .doesNotContain("fleischer-2014/rhs-k-gap/punching-shear", "Aspect ratio");
        assertThat(Pdf.text(pdf(AUDIT, "--item", "K3")))
                .contains("fleischer-2014/rhs-k-gap/punching-shear", "Aspect ratio");
    }

    @Test
    void marksAnUnverifiedFormulaInTheSummaryAndAtItsCheck() {
        List<String> pages = Pdf.pages(pdf(AUDIT, "--item", "K4"));

        assertThat(pages.get(0))
                .contains(
                        "Unbalanced brace forces [recommendation, unverified]",
                        "not been compared with a printed text");
        assertThat(String.join(" ", pages.subList(1, pages.size())))
                .contains("CIDECT Design Guide 3 [recommendation, unverified]");
    }

    @Test
    void bookmarksLinksAndPageNumbersLeadToTheItems() throws IOException {
        byte[] bytes = pdf(AUDIT, "--pdf-detail", "governing");
        List<String> pages = Pdf.pages(bytes);
        try (PDDocument document = Loader.loadPDF(bytes)) {
            List<Integer> starts = new ArrayList<>();
            for (PDOutlineItem bookmark :
                    document.getDocumentCatalog().getDocumentOutline().children()) {
                starts.add(((PDPageDestination) bookmark.getDestination()).retrievePageNumber());
                assertThat(pages.get(starts.get(starts.size() - 1))).contains(bookmark.getTitle());
            }
            List<Integer> targets = new ArrayList<>();
            for (var link : document.getPage(0).getAnnotations()) {
                targets.add(((PDPageDestination) ((PDAnnotationLink) link).getDestination()).retrievePageNumber());
            }

            assertThat(starts).hasSize(10);
            assertThat(targets).hasSize(5 + 9).endsWith(starts.subList(1, 10).toArray(Integer[]::new));
            assertThat(pages.get(starts.get(1))).startsWith("K3 ");
        }
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i)).contains("page " + (i + 1) + " of " + pages.size());
        }
    }

    @Test
    void theSameInputGivesTheSameBytesAndNoDate() {
        byte[] bytes = pdf(AUDIT, "--item", "K3");

        assertThat(bytes).isEqualTo(pdf(AUDIT, "--item", "K3"));
        assertThat(new String(bytes, StandardCharsets.ISO_8859_1)).doesNotContain("CreationDate", "ModDate");
    }

    @Test
    void longAndStrangeTextsWrapWithinTheMargins() throws IOException {
        ObjectNode item = Fixtures.item(Fixtures.K_JOINT)
                .put("id", "梁\t😀a_{1}/" + "W".repeat(400))
                .put("note", "long note ".repeat(990) + "END");
        ((ObjectNode) item.at("/loads/0")).put("name", "x^{2} " + "case".repeat(100));
        byte[] bytes = pdf(
                Files.writeString(folder.resolve("odd.json"), item.toString()), "--project", "Halle Süd ".repeat(60));

        assertThat(Pdf.text(bytes)).contains("\uFFFD \uFFFDa_{1}", "x^{2}", "note END", "Halle Süd");
        assertThat(strays(bytes)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.jointcheck.Fixtures#typeExamples")
    void everyTypeFitsThePageAndTheFont(Path example) throws IOException {
        byte[] bytes = pdf(example);

        assertThat(Pdf.text(bytes))
                .contains("Input and assumptions", "Calculation")
                .doesNotContain("\uFFFD", "_{", "^{", "{…}");
        assertThat(strays(bytes)).isEmpty();
    }

    @Test
    void anInvalidItemShowsItsErrorsAndWhatWasRead() throws IOException {
        Path file = Files.writeString(
                folder.resolve("bad.json"),
                "[" + Fixtures.item(Fixtures.K_JOINT, "{gap: 'wide', loads: 3}")
                        + ", {\"id\": \"Q\", \"type\": \"q\"}]");

        assertThat(Pdf.text(pdf(file, "absent.csv")))
                .contains(
                        "Not read, and so not checked: absent.csv",
                        "2 invalid",
                        "gap: expected a number in mm, not 'wide'",
                        "section SHS 200x8",
                        "unknown type 'q'");
    }

    /** The characters that stand outside the printed area. */
    private static List<String> strays(byte[] bytes) throws IOException {
        List<String> strays = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(bytes)) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition sign) {
                    boolean inside = sign.getX() >= Flow.LEFT
                            && sign.getEndX() <= Flow.LEFT + Flow.WIDTH
                            && sign.getY() > 25
                            && sign.getY() < 820;
                    if (!inside && sign.getDir() == 0) {
                        strays.add(sign.getUnicode() + " on page " + getCurrentPageNo());
                    }
                }
            }.getText(document);
        }
        return strays;
    }
}
