package org.jointcheck.input.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Workbooks;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.frame.Station;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One cantilever as each program writes it. It runs 2 m along X, with Z up, and its tip is loaded by 5 kN along X, 3 kN
 * along Y, 10 kN downwards and 1 kNm about X. By statics its root has N = 5, Vy = −3, Vz = 10, Mx = −1, My = −20 and Mz = 6.
 */
class SignsTest {
    static Stream<Arguments> cantilevers() {
        return Stream.of(
                Arguments.of(Program.GENERIC, text("member,x,load,N,Vy,Vz,Mx,My,Mz\n1,0,A,5,-3,10,-1,-20,6")),
                Arguments.of(Program.SAF, Workbooks.of("ResultInternalForce1D", """
                        Result on|Member|Load case|Section at [m]|Index|N [kN]|Vy [kN]|Vz [kN]|Mx [kNm]|My [kNm]|Mz [kNm]
                        On beam|1|A|0|1|5|-3|10|-1|-20|6""")),
                Arguments.of(Program.CSI, Workbooks.of("Sheet1", """
                        TABLE:  Element Forces - Beams
                        Story|Beam|Unique Name|Output Case|Case Type|Station|P|V2|V3|T|M2|M3
                        |||||mm|N|N|N|N-mm|kN-cm|kN-m
                        Roof|B1|1|A|LinStatic|0|5000|-10000|-3000|1000000|-600|-20""")),
                Arguments.of(Program.RFEM, InputSource.of("CO1_members_internal_forces.csv", """
                        Member No.;Node;Location;;;Forces [kN];;;Moments [kNm];;
                        ;No.;x [m];Flags;;N;V_y / V_u;V_z / V_v;M_T;M_y / M_u;M_z / M_v
                        1;1;0.00;L;;5.00;-3.00;10.00;1.00;-20.00;-6.00""")),
                Arguments.of(Program.ROBOT, text("""
                        Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)
                         1/ 1/ 4 (C);-5,00;-3,00;10,00;-1,00;-20,00;-6,00""")),
                Arguments.of(Program.STAAD, Workbooks.of("forces", """
                        Beam|L/C|Node|Fx kN|Fy kN|Fz kN|Mx kNm|My kNm|Mz kNm
                        1|4 ULS|1|-5|10|3|-1|-6|20
                        ||2|5|-10|-3|1|0|0""")),
                Arguments.of(Program.SCIA, text("""
                        Name;dx;Case;N;Vy;Vz;Mx;My;Mz
                        ;[m];;[kN];[kN];[kN];[kNm];[kNm];[kNm]
                        1;0,000;A;5,00;-3,00;10,00;-1,00;-20,00;6,00""")));
    }

    private static InputSource text(String rows) {
        return InputSource.of("forces.csv", rows);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cantilevers")
    void everyProgramGivesTheNeutralSigns(Program program, InputSource file) {
        Export export = Exports.read(file);

        assertThat(export.program()).isEqualTo(program);
        Exports.assertForces(Exports.rows(export.frame(), "1").get(0), 5, -3, 10, -1, -20, 6);
    }

    @ParameterizedTest
    @CsvSource({"kip, kip-ft, 4.448222, 1.355818", "lb, lb-in, 0.004448, 0.000113", "tonf, Tonf-m, 9.80665, 9.80665"})
    void forcesAreConverted(String force, String moment, double kilonewtons, double kilonewtonMetres) {
        Frame frame = Exports.frame("member,x [in],load,N [" + force + "],My [" + moment + "]\n1,100,A,1,1");

        Station row = Exports.rows(frame, "1").get(0);
        assertThat(row.position()).isEqualTo(2.54);
        assertThat(row.forces().n()).isCloseTo(kilonewtons, within(1e-6));
        assertThat(row.forces().my()).isCloseTo(kilonewtonMetres, within(1e-6));
    }
}
