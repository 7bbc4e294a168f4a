package org.jointcheck.input.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.jointcheck.input.InputSource;
import org.jointcheck.input.Workbooks;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.frame.Orientation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafReaderTest {
    private static final String RESULTS = "Member|Load case|Load combination|Combination key|Section at|Index|Vy|Vz\n";
    private static final String ONE_ROW = RESULTS + "B1|G|||0|1|2|10";

    private static InputSource saf(String model, String member, String combinations, String results) {
        return Workbooks.of(
                "ResultInternalForce1D",
                results,
                "StructuralCurveMember",
                "Name|Nodes|Length|LCS|LCS Rotation|Coordinate X|Coordinate Y|Coordinate Z\nB1|N1; N2|0|" + member,
                "StructuralPointConnection",
                "Name|Coordinate X|Coordinate Y|Coordinate Z\nN1|0|0|3\nN2|3|4|3",
                "StructuralLoadCombination",
                "Name|Category|National standard|Type|Load Factor 1|Load Multiplier 1|Load Case name 1\n"
                        + combinations,
                "StructuralMaterial",
                "Name|Type\nS235|Steel",
                "Model",
                "Name|hall\n" + model);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ULS (Ultimate Limit State)||Linear|1.35||G             ; ultimate+
            ALS (Accidental Limit State)|||1|2|G                   ; ultimate+
            Not defined|||1.35||G                                  ; unstated+
            SLS (Serviceability Limit State)||Linear|1||G          ; serviceability+
            ULS (Ultimate Limit State)||Nonlinear|1.35||G          ; ultimate
            ULS (Ultimate Limit State)||Envelope|1.35||G           ; ultimate*
            According national standard|EN-ULS Set B||1.35||G      ; ultimate+
            According National Standard|EN-ULS Set B||1|1.25|G     ; ultimate*
            According national standard|EN-ULS Set B||||G          ; ultimate*
            According national standard|EN-SLS Frequent||1||G      ; serviceability*
            ULS (Ultimate Limit State)||||G|                       ; ultimate
            """)
    void aCombinationIsKnownByItsDefinition(String definition, String kind) {
        assertThat(Exports.loadings(Exports.frame(saf("", "", "C|" + definition, ONE_ROW))))
                .containsExactly("G load-case", "C " + kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |0|1~|2|2~|2|3~|5|4 ; ultimate+
            |0|1~|5|2~|0|3~|5|4 ; ultimate*
            |0|1~|0|2~|5|3~|5|4 ; ultimate*
            G|0|1~2*G|5|2       ; ultimate*
            """)
    void severalBlocksOrKeysUnderOneNameAreAnEnvelope(String stations, String kind) {
        String rows = RESULTS + "B1||C|" + stations.replace("~", "|0|1\nB1||C|") + "|0|1";

        assertThat(Exports.loadings(Exports.frame(saf("", "", "C|According national standard|EN-ULS||1.35||G", rows))))
                .containsExactly("C " + kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Global coordinate system|Z vertical       ; Z by vector|0|0|0|1    ; UPRIGHT
            Global coordinate system|Z vertical       ; Z by vector|180|0|0|1  ; OPEN
            Global coordinate system|Z vertical       ; Z by vector|90|0|0|1   ; OPEN
            Global coordinate system|Z vertical       ; Y by vector|0|0|1|0    ; UPRIGHT
            Global coordinate system|Z vertical       ; Y by vector|0|0|-1|0   ; OPEN
            Global coordinate system|Z vertical       ; Y by vector|-90|0|0|1  ; UPRIGHT
            Global coordinate system|Z vertical       ; Y by vector|90|0|0|-1  ; UPRIGHT
            Global coordinate system|Z vertical       ; Y by vector|90|0|0|1   ; OPEN
            Global coordinate system|Z vertical       ; Z by point|0|0|0|2     ; OPEN
            Global coordinate system|Z vertical       ; Z by vector|0|3|4|0    ; OPEN
            Global coordinate system|minus Z vertical ; Z by vector|0|0|0|1    ; OPEN
            LCS of cross-section|MinusZMinusYX        ; Z by vector|0|0|0|1    ; OPEN
            """)
    void onlyAWebThatPointsUpwardsTellsTheSigns(String model, String axes, Orientation expected) {
        FrameMember member = Exports.member(Exports.frame(saf(model, axes, "", ONE_ROW)), "b1");

        assertThat(member.orientation()).isEqualTo(expected);
        assertThat(member.length()).isEqualTo(5);
    }

    @Test
    void aWebAlongYSwapsTheAxes() {
        Frame frame = Exports.frame(saf("LCS of cross-section|MinusYZX", "", "", ONE_ROW));

        assertThat(Exports.rows(frame, "b1").get(0).forces().vz()).isEqualTo(2);
    }

    @Test
    void anImperialFileIsInKipsAndFeet() {
        Export export = Exports.read(saf("System of units|Imperial", "", "", ONE_ROW));

        assertThat(Exports.rows(export.frame(), "b1").get(0).forces().vz()).isCloseTo(44.482, within(1e-3));
        assertThat(Exports.member(export.frame(), "b1").length()).isCloseTo(1.524, within(1e-9));
        assertThat(export.otherTables()).isEqualTo(1);
    }

    @Test
    void aHeaderOfTheOtherSystemRefusesTheFile() {
        Exports.assertRefused(saf("System of units|Imperial", "", "", ONE_ROW.replace("Vz", "Vz [kN]")), "imperial");
        Exports.assertRefused(saf("System of units|Metric units", "", "", ONE_ROW.replace("Vz", "Vz [kip]")), "metric");
    }

    @Test
    void aLongResultGoesOnBesideAndBelow() {
        String header = "Member|Load case|Section at|N";
        Frame frame = Exports.frame(
                saf("", "", "", header + "||" + header + "\nB1|G|0|1||B1|G|5|3\nB1|G|2|2\n" + header + "\nB1|Q|0|4"));

        assertThat(Exports.rows(frame, "b1"))
                .extracting(row -> row.forces().n())
                .containsExactly(1.0, 3.0, 2.0, 4.0);
    }

    @Test
    void aLoadCaseIsNotTakenForTheCombinationOfItsName() {
        Exports.assertRefused(saf("", "", "G|ULS|||1.35||G", ONE_ROW), "both a load case and a combination");
    }
}
