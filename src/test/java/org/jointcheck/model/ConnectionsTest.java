package org.jointcheck.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.input.frame.Omitted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected connections and figures follow from each sketch's geometry, by hand. */
class ConnectionsTest {
    private static final String AROUND = "O 0 0 0, L -2 0 0, R 2 0 0, ";

    private static Sketch chord(String section, String furtherNodes) {
        return Sketch.of(AROUND + furtherNodes).members(section, "LO OR");
    }

    @Test
    void aPortalFrameWithAnEavesBeam() {
        Sketch frame = Sketch.of("A 0 0 0, B 0 0 5, C 8 0 6, D 16 0 5, E 16 0 0, F 0 6 5, G 0 -6 5")
                .members("HEB 300", "AB ED")
                .members("IPE 400", "BC DC")
                .members("IPE 200", "GB BF")
                .pinned("A")
                .pinned("E");

        assertThat(frame.connections())
                .containsExactly(
                        "A/AB base base-plate",
                        "B/BC beam-flange end-plate",
                        "B/BF beam-web fin-plate",
                        "B/GB beam-web fin-plate",
                        "C/DC splice end-plate",
                        "D/DC beam-flange end-plate",
                        "E/ED base base-plate");
        assertThat(frame.item("B/BC", "").at("/span").asDouble()).isCloseTo(2000 * Math.sqrt(65), within(0.01));
        assertThat(frame.item("B/BC", "").at("/support/height").asDouble()).isEqualTo(5000);
        assertThat(frame.item("A/AB", "").at("/assumed/stiffness").asText()).isEqualTo("pinned");
        assertThat(frame.model("").summary().leftOut())
                .extracting(Omitted::what)
                .containsExactly("F/BF", "G/GB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A 1 0 1                    | OA       | O/OA lattice rhs-y
            A 1 0 1, B -1 0 -1         | OA OB    | O/OA lattice rhs-x
            A 1 0 1, B -1 0 1          | OA OB    | O/OA lattice rhs-k
            A 0 0 1, B -1 0 1          | OA OB    | O/OB lattice rhs-k
            A 0 0 1, B -1 0 1, C 1 0 1 | OA OB OC | O/OB lattice rhs-kt
            A 1 0 1, B 2 0 1           | OA OB    | O/OA other; O/OB other
            A 0 1 1                    | OA       | O/OA other
            A 2 0 0.1                  | OA       | O/OA brace brace-end
            """)
    void bracesOnAChord(String nodes, String braces, String expected) {
        assertThat(chord("SHS 150x8", nodes).members("SHS 80x4", braces).connections())
                .containsExactly(expected.split("; ", -1));
    }

    @Test
    void sideAIsTheOneThatTheFirstBraceLeansOver() {
        JsonNode item = chord("RHS 200x100x8", "A -1 0 1, B 1 0 2")
                .members("SHS 80x4", "OA OB")
                .turned("LO", 90)
                .turned("OR", 90)
                .loaded("LO", 30, 0, 0)
                .loaded("OR", 70, 0, 2)
                .item("O/OA", "");

        assertThat(item.at("/chord/rotated").asBoolean()).isTrue();
        assertThat(item.at("/brace2/theta").asDouble()).isEqualTo(63.435);
        assertThat(Stream.of("N0a", "N0b", "M0", "M0op")
                        .map(force -> Math.abs(item.at("/loads/0/" + force).asDouble())))
                .containsExactly(30.0, 70.0, 0.0, 2.0);
    }

    @Test
    void bracesOnSeveralFaces() {
        Sketch two = chord("SHS 150x8", "A 0 0 1, B 0 1 0").members("SHS 80x4", "OA OB");
        Sketch three = chord("SHS 150x8", "A 0 0 1, B 0 1 0, C 1 0 -1").members("SHS 80x4", "OA OB OC");

        assertThat(two.item("O/OB", "").at("/arrangement").asText()).isEqualTo("TT");
        assertThat(two.item("O/OB", "").at("/phi").asDouble()).isEqualTo(90);
        assertThat(three.findings("O/OB", "")).contains("spatial not-checked");
    }

    @Test
    void anXJointWhoseBracesOpposeEachOther() {
        Sketch joint = chord("SHS 150x8", "A 0 1 0, B 0 -1 0")
                .members("SHS 80x4", "OA OB")
                .loaded("OA", 20, 0, 0)
                .loaded("OB", -50, 0, 0);

        assertThat(joint.item("O/OA", "").at("/loads/0/N1").asDouble()).isEqualTo(-50);
        assertThat(joint.findings("O/OA", "")).contains("load-pattern not-checked");
    }

    @Test
    void aRunThatChangesItsSteelIsSplicedInTheWeakerOne() {
        Sketch beam = Sketch.of(AROUND + "X 9 9 9").members("IPE 300", "LO").members("IPE 300", "S235", "OR");

        assertThat(beam.connections()).containsExactly("O/LO splice end-plate");
        assertThat(beam.item("O/LO", "").at("/beam/grade").asText()).isEqualTo("S235");
    }

    @Test
    void aMemberGivesTwoStubsAtAnInnerNode() {
        assertThat(Sketch.of(AROUND + "A 0 -2 0, B 0 2 0")
                        .members("IPE 400", "LR")
                        .members("IPE 200", "AB")
                        .connections())
                .containsExactly("O/AB beam-beam fin-plate", "O/AB/2 beam-beam fin-plate");
    }

    @Test
    void aBeamOnAConcreteColumnIsNoCarrier() {
        assertThat(chord("IPE 300", "A 0 0 -3").members("400x400", "C30", "AO").connections())
                .containsExactly("O/LO other", "O/OR other");
    }

    @Test
    void whatTheOppositeBeamAndTheColumnDoToTheSupport() {
        JsonNode item = chord("IPE 300", "A 0 0 -3, B 0 0 4")
                .members("HEB 200", "AO OB")
                .loaded("OR", 0, -10, -40)
                .loaded("LO", 0, 10, -30)
                .loaded("AO", -390.4, 0, 0)
                .item("O/OR", "");

        assertThat(item.at("/loads/0/V").asDouble()).isEqualTo(10);
        assertThat(item.at("/loads/0/M").asDouble()).isEqualTo(40);
        assertThat(item.at("/support/beta").asDouble()).isEqualTo(0.25);
        assertThat(item.at("/support/sigmaCom").asDouble()).isCloseTo(390_400 / 7808.0, within(0.1));
        assertThat(item.at("/support/height").asDouble()).isEqualTo(3000);
    }

    @ParameterizedTest
    @CsvSource({"-100, ''", "-97.95, ''", "-97, equilibrium warning", "-89, equilibrium not-checked"})
    void theMomentsOfANodeMustBalance(double moment, String expected) {
        List<String> findings = Sketch.of(AROUND + "A 0 2 0")
                .members("IPE 400", "LO OR")
                .members("IPE 200", "OA")
                .loaded("LO", 0, 0, -100)
                .loaded("OR", 0, 0, moment)
                .findings("O/OA", "");

        assertThat(String.join("; ", findings.subList(1, findings.size()))).isEqualTo(expected);
    }
}
