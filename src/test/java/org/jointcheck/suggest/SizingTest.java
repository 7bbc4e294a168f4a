package org.jointcheck.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.JointCheck;
import org.jointcheck.cases.ReferenceCase;
import org.jointcheck.input.InputSource;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The header plate and the seat are examples 6.2 and 6.3 of Dlubal 2002; the other answers were worked out separately. */
class SizingTest {
    private static final String FIN_PLATE_FIELDS = "weld.a plate.t bolts.p1 bolts.n1 bolts.n2";

    /** The item of a reference case. */
    private static ObjectNode item(String id, String patch) {
        return ReferenceCase.readAll(InputSource.of(Path.of("fixtures", "cases", "din18800.json"))).stream()
                .map(ReferenceCase::item)
                .filter(item -> item.path("id").asText().equals(id))
                .map(item -> Fixtures.item(item.toString(), patch))
                .findFirst()
                .orElseThrow();
    }

    private static Suggestion suggest(ObjectNode item, String free) {
        return new Suggester(Fixtures.CHECKER)
                .suggest(
                        JointCheck.read(Fixtures.input(item), CheckOptions.DEFAULT),
                        Arrays.stream(free.split(" ", -1)).map(FreeField::parse).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            D03 | {}                                                  | bolts.n1 weld.a | {}
            D03 | {bolts: {n1: 1, p1: null}, plate: {h: 90}, weld: null} | bolts.n1 weld.a | {bolts: {n1: 3, p1: 60}, plate: {h: 210}, weld: {a: 3}}
            D03 | {bolts: {n1: 2}, plate: {h: 150, top: 235, welded: 'bottom'}} | bolts.n1 | {bolts: {n1: 3}, plate: {h: 210, top: 175}}
            D04 | {}                                                  | seat.t seat.weld.a seat.h weld.a | {weld: {a: 4}}
            D04 | {seat: {t: 30, h: 200, weld: {a: 4}}}               | weld.a seat.h seat.weld.a seat.t | {seat: {t: 16, h: 61, weld: {a: 6}}, weld: {a: 4}}
            D05 | {}                  | weld.a plate.t bolts.p1 bolts.n1 bolts.n2 | {bolts: {n2: 1, p1: 84}, plate: {h: 248, t: 8, top: 26}}
            D05 | {loads: [{V: 140}]} | weld.a plate.t bolts.p1 bolts.n1 bolts.n2 | {bolts: {n2: 2, p1: 84, p2: 66}, z: 83, plate: {h: 248, t: 8, top: 26}}
            D05 | {loads: [{V: 140}], plate: {b: 90}, bolts: {e2: null}} | bolts.n2 bolts.p1 | {bolts: {n2: 2, p1: 84, p2: 66, e2: 40}, z: 83, plate: {b: null, h: 248, top: 26}}
            """)
    void findsTheSmallestJointAndChangesNothingElse(String id, String start, String free, String changes) {
        ObjectNode item = item(id, start);

        assertThat(suggest(item, free).item()).contains(Fixtures.item(item.toString(), changes));
    }

    @Test
    void aBeamWhoseWebIsTooWeakHasNoFinPlate() {
        Suggestion suggestion = suggest(item("D05", "{loads: [{V: 400}]}"), FIN_PLATE_FIELDS);

        assertThat(suggestion.item()).isEmpty();
        assertThat(suggestion.cutShort()).isFalse();
        assertThat(suggestion.obstacles())
                .extracting(finding -> finding.rule().id())
                .contains("din18800-1/beam/web-shear");
    }

    @Test
    void aSearchOfMillionsEndsEarlyIfItsLoopsCannotHelp() {
        Suggestion suggestion =
                suggest(item("D04", "{loads: [{V: 190, Mt: 16}]}"), "plate.t seat.t seat.weld.a seat.h weld.a");

        assertThat(suggestion.cutShort()).isFalse();
        assertThat(suggestion.obstacles())
                .extracting(finding -> finding.rule().id())
                .contains("din18800-1/bolts/shear");
    }

    @ParameterizedTest
    @CsvSource({"fin-plate, bolts.n2 bolts.n1 bolts.p1 plate.t weld.a", "header-plate, bolts.n1 bolts.p1 plate.t weld.a"
    })
    void theSameSearchesServeUnderEn1993(String type, String free) {
        JsonNode example = Fixtures.exampleItem(type);
        ObjectNode weak = Fixtures.exampleItem(type, "{plate: {t: 3}, weld: {a: 2}}");

        ObjectNode sized = suggest(weak, free).item().orElseThrow();

        assertThat(Fixtures.check(weak).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(Fixtures.check(sized).verdict()).isEqualTo(Verdict.PASS);
        assertThat(sized.at("/bolts/n1").asInt())
                .isLessThanOrEqualTo(example.at("/bolts/n1").asInt());
    }

    @Test
    void aFinPlateStaysWithinTheWebOfTheSupportingBeam() {
        ObjectNode weak = Fixtures.exampleItem("fin-plate", """
                {beam: {section: 'IPE 400'}, support: {kind: 'beam-web', section: 'IPE 300'}, gap: 75, z: 120,
                 plate: {h: 150, t: 12, top: 40}, bolts: {size: 'M24', class: '10.9', n1: 2, p1: 70}, weld: {a: 6},
                 loads: [{V: 60, q: 20}]}
                """);

        ObjectNode sized = suggest(weak, "bolts.n1 bolts.p1").item().orElseThrow();

        // 300 − 2·10.7 − 15 = 263.6 mm, where the beam's own web has 331 mm.
        assertThat(sized.at("/plate/h").asDouble()).isEqualTo(263);
    }

    @Test
    void thePitchStopsAtTheGreatestSpacing() {
        ObjectNode deep = item("D05", "{beam: {section: 'IPE 600'}, localBuckling: true, loads: [{V: 50}]}");

        // Six holes of 22 mm.
        assertThat(suggest(deep, "bolts.n1 bolts.p1")
                        .item()
                        .orElseThrow()
                        .at("/bolts/p1")
                        .asInt())
                .isEqualTo(132);
    }
}
