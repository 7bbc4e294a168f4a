package org.jointcheck.input.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.jointcheck.input.InputSource;
import org.jointcheck.input.Workbooks;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.frame.Orientation;
import org.jointcheck.input.frame.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RfemReaderTest {
    private static final String HEADER = """
            Member No.|Node|Location||Forces [kN]||Moments [kNcm]
            |No.|x [m]||N|Vz / Vv|My / Mu
            """;
    private static final String PLAIN = "1|3|0||-6|40|-2300\n1|4|4||-6|-50|-2400\n";
    private static final String EXTREMES = """
            Extremes|4|4|N|-5|-50|-2400
            1|3|0|N|-6|40|-2300
            1||2|My|-6|0|3100
            Total||||-5|40|3100
            1||||-6|-50|-2400
            |Total max/min values with corresponding values
            """;

    private static Frame workbook(String turn, int selfWeight) {
        return Exports.frame(Workbooks.of(
                "Lines",
                "Line No.||Length\n|Nodes No.|L [m]\n7|3,4|4\n8",
                "Members",
                "Member No.|Line|Rotation|Length\n|No.|β [deg] / Node No.|L [m]\n1|7|" + turn + "|4",
                "Load Cases",
                "Load Case||Self-Weight\n|Name|Z\nLC1|Dead|" + selfWeight,
                "Design Situations",
                "Design Situation\n|Design Situation Type\nDS1|ULS (STR/GEO)\nDS2|SLS - Characteristic",
                "Load Combinations",
                "Load Combin.||LC.1\n|Design Situation|Factor|No.\nCO1|DS1 - a|1.35|LC1\nCO2|DS2 - b|1|LC1\nCO3|DS1 - a|1|",
                "Result Combinations",
                "Result Combin.\n|Design Situation|Factor|No.\nRC1|DS1 - a|1|CO1\nRC2",
                "LC1 | Members | Internal Forces",
                HEADER + PLAIN + EXTREMES,
                "CO1 | Members | Internal Forces",
                HEADER + PLAIN + EXTREMES,
                "CO2 | Members | Internal Forces",
                HEADER + PLAIN,
                "CO1 | Members | Strains",
                "Member No.|Node|Location||Strains [‰]\n|No.|x [m]||εx\n1|3|0||0.1"));
    }

    @Test
    void extremesAreDroppedAndLoadsAreKnownByTheirDesignSituations() {
        Frame frame = workbook("0", 1);

        assertThat(Exports.loadings(frame))
                .containsExactly(
                        "LC1 load-case", "CO1 ultimate", "CO2 serviceability", "CO3 ultimate", "RC1 ultimate*");
        assertThat(Exports.rows(frame, "1")).hasSize(6);
        assertThat(Exports.rows(frame, "1").get(0).forces().my()).isEqualTo(-23);
        assertThat(Exports.member(frame, "1").nodes()).containsExactly("3", "4");
    }

    @ParameterizedTest
    @CsvSource({"0, 1, UNSTATED", "90, 1, OPEN", "0, -1, OPEN"})
    void aTurnOrAnUpwardZOpensTheSigns(String turn, int selfWeight, Orientation expected) {
        assertThat(Exports.member(workbook(turn, selfWeight), "1").orientation())
                .isEqualTo(expected);
    }

    @Test
    void aTableOfExtremesAloneIsAnEnvelope() {
        Frame frame = Exports.frame(InputSource.of("co9/LC20_forces.csv", (HEADER + EXTREMES).replace('|', ';')));

        assertThat(Exports.loadings(frame)).containsExactly("LC20 load-case*");
        assertThat(Exports.rows(frame, "1")).extracting(row -> row.forces().n()).containsExactly(-5.0, -6.0, -6.0);
    }

    @Test
    void rfem5NamesAMemberOnce() {
        Frame frame = Exports.frame(InputSource.of("CO1 - 4.1 Members - Internal Forces.csv", """
                Member;Node;Location;;Forces [kN];Moments [kNm]
                No.;No.;x [m];;N;My
                1;3;0.00;;-6.00;1.00
                ;4;4.00;;-7.00;2.00
                ;Max N;0.00;;-6.00;1.00
                """));

        assertThat(Exports.rows(frame, "1")).extracting(Station::node).containsExactly("3", "4");
    }

    @Test
    void aFileThatWasRenamedHasLostItsLoading() {
        Exports.assertRefused((HEADER + PLAIN).replace('|', ';'), "starts like CO1");
    }
}
