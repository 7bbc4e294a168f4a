package org.jointcheck.input.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.Job;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Workbooks;
import org.jointcheck.input.json.ItemJson;
import org.jointcheck.model.item.ConnectionItem;
import org.jointcheck.result.ModelSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same cantilever on a column, as each program writes it: 10 kN at the tip of 2 m, on a column of 3 m. */
class StructuresTest {
    private static Job read(InputSource... files) {
        return Fixtures.CHECKER.readAndPrepare(List.of(files), CheckOptions.DEFAULT);
    }

    private static JsonNode item(Job job, int index) {
        ConnectionItem item = job.model().connections().get(index);
        return ItemJson.of(item, item.shape());
    }

    private static void assertIsTheCantilever(Job job, double moment) {
        assertThat(job.errors()).isEmpty();
        assertThat(job.items()).extracting(InputItem::type).containsExactly("base-plate", "end-plate");
        assertThat(item(job, 0).at("/loads/0/N").asDouble()).isEqualTo(-10);
        assertThat(item(job, 1).at("/beam/section").asText()).isEqualTo("IPE 200");
        assertThat(item(job, 1).at("/support/grade").asText()).isEqualTo("S235");
        assertThat(item(job, 1).at("/loads/0/V").asDouble()).isEqualTo(10);
        assertThat(item(job, 1).at("/loads/0/M").asDouble()).isEqualTo(moment);
        assertThat(job.model().summary().equilibrium()).isEqualTo(new ModelSummary.Equilibrium(2, List.of()));
    }

    private static InputSource saf(String writer, String columnVector, String beam, String... furtherSheets) {
        return Workbooks.of(Stream.concat(
                        Stream.of(
                                "Model", "Source application|" + writer + "\nSystem of units|Metric",
                                "StructuralPointConnection",
                                        "Name|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]\nN1|0|0|0\nN2|0|0|3\nN3|2|0|3",
                                "StructuralMaterial", "Name|Type|Quality|Id\nMAT1|Steel|S 235|a",
                                "StructuralCrossSection", """
                Name|Material|Cross-section type|Shape|Parameters [mm]|Profile
                CS1|MAT1|Manufactured|||HEB200
                CS2|MAT1|Manufactured|||IPE200
                CS3|MAT1|Parametric|I rolled|400;100;8.5;5.6;12
                """,
                                "StructuralCurveMember", """
                Name|Cross section|Nodes|LCS|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]|Arbitrary definition
                B1|CS1|N1;N2|Z by vector|%s
                B2|CS2|%s
                """.formatted(columnVector, beam),
                                "StructuralPointSupport", "Name|Type|Node|Id\nS1|Fixed|N1|b",
                                "ResultInternalForce1D", """
                Member|Load combination|Section at [m]|Index|N [kN]|Vy [kN]|Vz [kN]|Mx [kNm]|My [kNm]|Mz [kNm]
                B1|ULS|0|1|-10|0|0|0|-20|0
                B1|ULS|3|2|-10|0|0|0|-20|0
                B2|ULS|0|1|0|0|10|0|-20|0
                B2|ULS|2|2|0|0|10|0|0|0
                """),
                        Stream.of(furtherSheets))
                .toArray(String[]::new));
    }

    private static List<String> rules(InputSource model, String id) {
        return Fixtures.CHECKER.check(List.of(model), CheckOptions.DEFAULT).item(id).orElseThrow().findings().stream()
                .map(finding -> finding.rule().id() + " " + finding.status().key())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"N2;N3|Z by vector|0|0|1", "N2;N3|Y by vector|0|1|0", "N2;N3|Z by point|1|0|9"})
    void saf(String beam) {
        assertIsTheCantilever(read(saf("SCIA", "-1|0|0", beam)), 20);
    }

    @Test
    void anotherWritersSignsHoldOnlyWhereTheNodesBearThemOut() {
        String beam = "N2;N3|Z by vector|0|0|1";
        String doubt = "jointcheck/model/equilibrium not-checked";

        assertThat(rules(saf("Other", "-1|0|0", beam), "N1/B1")).doesNotContain(doubt);
        assertThat(rules(saf("Other", "1|0|0", beam), "N1/B1")).contains(doubt);
        assertThat(rules(saf("SCIA", "1|0|0", beam), "N1/B1")).doesNotContain(doubt);
        assertThat(rules(saf("SCIA", "1|0|0", beam), "N2/B2")).contains(doubt);
    }

    @Test
    void aMemberAlongItsOwnVectorHasNoAxes() {
        assertThat(read(saf("", "-1|0|0", "N2;N3|Z by vector|1|0|0"))
                        .model()
                        .connections()
                        .get(1)
                        .faults())
                .singleElement()
                .asString()
                .contains("StructuralCurveMember, row 3", "axes of member B2");
    }

    @Test
    void aTaperGivesTheSectionAtItsEnd() {
        InputSource model = saf(
                "",
                "-1|0|0",
                "N2;N3|Z by vector|0|0|1|AD1",
                "StructuralCurveMemberVarying",
                "Name|Cross sections 1|Span 1|Cross sections 2|Span 2\nAD1|CS3,CS2|0.5|CS2|0.5");

        assertThat(item(read(model), 1).at("/beam/h").asDouble()).isEqualTo(400);
        assertThat(rules(model, "N2/B2")).contains("jointcheck/model/eccentric warning");
    }

    @Test
    void aMemberWithANodeThatTheModelLacksIsRefused() {
        assertThatThrownBy(() -> read(saf("", "-1|0|0", "N2;N9|Z by vector|0|0|1")))
                .hasMessageContainingAll("StructuralCurveMember, row 3", "no node n9");
    }

    @Test
    void etabsCarriesMomentsFromTheOffsetToTheNode() {
        String forces = "Unique Name|Output Case|Case Type|Station|P|V2|V3|T|M2|M3\n|||m|kN|kN|kN|kN-m|kN-m|kN-m\n";
        assertIsTheCantilever(
                read(Workbooks.of(
                        "a",
                                "TABLE:  Point Object Connectivity\nUniqueName|X|Y|Z\n|mm|mm|mm\n1|0|0|0\n2|0|0|3000\n3|2000|0|3000",
                        "b", "TABLE:  Column Object Connectivity\nUnique Name|UniquePtI|UniquePtJ\n\n1|1|2",
                        "c", "TABLE:  Beam Object Connectivity\nUnique Name|UniquePtI|UniquePtJ\n\n2|2|3",
                        "d",
                                "TABLE:  Frame Assignments - Section Properties\nUniqueName|Section Property\n\n1|HE200B\n2|IPE200",
                        "e",
                                "TABLE:  Frame Section Property Definitions - Summary\nName|Material|Area\n||cm²\nHE200B|M|78.1\nIPE200|M|28.5",
                        "f", "TABLE:  Material Properties - General\nMaterial|Type|Grade\n\nM|Steel|S235",
                        "g",
                                "TABLE:  Joint Assignments - Restraints\nUniqueName|UX|UY|UZ|RX|RY|RZ\n\n1|Yes|Yes|Yes|Yes|Yes|Yes",
                        "h",
                                "TABLE:  Frame Assignments - End Length Offsets\nUniqueName|Offset I|Offset J\n|mm|mm\n2|100|0",
                        "i",
                                "TABLE:  Element Forces - Columns\n" + forces
                                        + "1|ULS|Combination|0|-10|0|0|0|0|20\n1|ULS|Combination|3|-10|0|0|0|0|20",
                        "j",
                                "TABLE:  Element Forces - Beams\n" + forces
                                        + "2|ULS|Combination|0.1|0|-10|0|0|0|-19\n2|ULS|Combination|2|0|-10|0|0|0|0")),
                19);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rfemHasZDown(boolean asCsv) {
        String[] tables = {
            "Nodes", "Node No.|Global Coordinates||\n|X [m]|Y [m]|Z [m]\n1|0|0|0\n2|0|0|-3\n3|2|0|-3",
            "Lines", "Line No.||\n|Nodes No.|Line Type\n1|1,2|Polyline\n2|2,3|Polyline",
            "Members",
                    "Member No.|Line||Section|Hinge\n|No.|Member Type|Section Start i|Hinge Start i\n1|1|Beam|1|--\n2|2|Beam|2|--",
            "Sections", "Section No.||\n|Section Name|Material\n1|HEB 200|1 - S235\n2|IPE 200|1 - S235",
            "Materials", "Material No.||\n|Material Name|Material Type\n1|S235|Steel",
            "Nodal Supports", "Support No.|||\n|Assigned to Nodes No.|Cu,Z|Cφ,Y\n1|1|inf|inf",
            "CO1 Members Internal Forces", """
            Member No.|Node|Location||Forces [kN]|||Moments [kNm]||
            |No.|x [m]||N|Vy|Vz|MT|My|Mz
            1|1|0||-10|0|0|0|-20|0
            1|2|3||-10|0|0|0|-20|0
            2|2|0||0|0|10|0|-20|0
            2|3|2||0|0|10|0|0|0
            """
        };
        InputSource[] files = asCsv
                ? IntStream.range(0, tables.length / 2)
                        .mapToObj(i -> InputSource.of(
                                tables[2 * i].replace(' ', '_') + ".csv", tables[2 * i + 1].replace('|', ';')))
                        .toArray(InputSource[]::new)
                : new InputSource[] {Workbooks.of(tables)};

        assertIsTheCantilever(read(files), 20);
    }
}
