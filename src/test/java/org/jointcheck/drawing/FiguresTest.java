package org.jointcheck.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.cases.CaseFiles;
import org.jointcheck.cases.ReferenceCase;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Portrait;
import org.jointcheck.text.Markup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Draws the items of the reference cases. With {@code -Dfigures=FOLDER} the drawings are kept as SVG, to be looked at. */
class FiguresTest {
    static List<Path> caseFiles() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("fixtures", "cases"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("caseFiles")
    void everyFigureFitsAPageIsWellFormedAndKeepsItsTextsApart(Path file) throws Exception {
        DocumentBuilder xml = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        int number = 0;
        int drawn = 0;
        for (ReferenceCase reference : CaseFiles.at(List.of(file))) {
            number++;
            int index = 0;
            JsonNode item = Fixtures.item(reference.item().toString(), "{id: 'case'}");
            for (Figure figure :
                    figures(Fixtures.CHECKER, item, reference.options().withAnnex(reference.annex()))) {
                String name = file.getFileName().toString().replace(".json", "-" + number + "-" + ++index + ".svg");
                String svg = Svg.of(figure);
                if (System.getProperty("figures") != null) {
                    Files.writeString(
                            Files.createDirectories(Path.of(System.getProperty("figures")))
                                    .resolve(name),
                            svg);
                }
                assertThat(figure.width()).as(name).isBetween(20.0, Figure.MOST_WIDTH);
                assertThat(figure.height()).as(name).isBetween(20.0, 400.0);
                assertThat(collisions(figure)).as(name).isEmpty();
                assertThat(xml.parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                                .getDocumentElement()
                                .getTagName())
                        .isEqualTo("svg");
                drawn++;
            }
        }
        assertThat(drawn).as("figures").isPositive();
    }

    private static List<String> collisions(Figure figure) {
        List<Mark.Text> texts = figure.marks().stream()
                .filter(Mark.Text.class::isInstance)
                .map(Mark.Text.class::cast)
                .filter(text -> !text.markup().isEmpty())
                .toList();
        List<String> collisions = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            for (Mark.Text earlier : texts.subList(0, i)) {
                if (Box.around(texts.get(i).extent()).meets(Box.around(earlier.extent()))) {
                    collisions.add(earlier.markup() + " | " + texts.get(i).markup());
                }
            }
        }
        return collisions;
    }

    @Test
    void theFigureOfAShortDimensionStandsBesideItsExtensionLines() {
        Sketch sketch = new Sketch("Plate");
        sketch.view("")
                .rectangle(Pen.PLATE, Point.ORIGIN, Point.at(2, 50))
                .dimension(Side.BELOW, 1, Point.ORIGIN, Point.at(0.5, 0), "");
        Figure figure = sketch.figure();
        Mark number = figure.marks().stream()
                .filter(mark -> mark instanceof Mark.Text text && text.markup().equals("0.5"))
                .findFirst()
                .orElseThrow();

        assertThat(Box.around(number.extent()).left())
                .isGreaterThan(Box.around(figure.marks().get(0).extent()).left() + 0.5 * 72 / 25.4);
    }

    @Test
    void aSketchIsTrueToItsScale() {
        Sketch sketch = new Sketch("Plate");
        sketch.view("Plan").rectangle(Pen.PLATE, Point.ORIGIN, Point.at(1270, 254));
        Figure figure = sketch.figure();

        assertThat(figure.scale()).isEqualTo("1:8");
        assertThat(Box.around(figure.marks().get(0).extent()).width()).isCloseTo(50 * 72 / 8.0, within(1e-9));
    }

    @Test
    void theZoneDiagramFollowsTheRules() {
        JointCheck wider = JointCheck.with(
                Fixtures.rulesWith("hollow-sections/proposal.formulas", "slendernessExt = 55", "slendernessExt = 70"));
        JsonNode joint = Fixtures.item(Fixtures.K_JOINT);

        assertThat(Svg.of(figures(Fixtures.CHECKER, joint, CheckOptions.DEFAULT).get(1)))
                .contains("This joint: 25 at 0.6", "(proposal)", ">60<")
                .doesNotContain(">70<");
        assertThat(Svg.of(figures(wider, joint, CheckOptions.DEFAULT).get(1))).contains(">70<");
    }

    @Test
    void aUsersTextStaysText() {
        Sketch sketch = new Sketch("<b>");
        sketch.view("").text(Point.ORIGIN, Markup.literal("<a_{1}\0>"));

        assertThat(Svg.of(sketch.figure())).contains("&lt;b&gt;", ">&lt;a_{1}\uFFFD&gt;<");
    }

    private static List<Figure> figures(JointCheck checker, JsonNode item, CheckOptions options) {
        Job job = checker.readAndPrepare(Fixtures.input(item), options);
        ItemResult result = checker.check(job, options).items().get(0);
        return checker.portraits(job).apply(result).map(Portrait::figures).orElse(List.of());
    }
}
