package org.jointcheck.input.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.frame.Orientation;
import org.junit.jupiter.api.Test;

/** The tables that are copied out of Robot, STAAD, SCIA and Midas. */
class PastedTablesTest {
    private static final String STAAD = """
            Beam;L/C;Node;Fx kip;Mz kip-ft
            3;100 1.4DL;10;2;1
            ;;20;-2;3
            ;101 WIND MAX;10;4;0
            ;;20;-4;0
            """;
    private static final String SCIA = "Name;dx [m];Case;N [kN]\nB1;0,00;CO1;5\nB1;3,00-;CO1;5\nB1;0,00;CO2/3;7\n";

    @Test
    void robotMarksItsCombinationsAndListsTheStartFirst() {
        Frame frame = Exports.frame("""
                Member/Node/Case;FX (kN)
                 5/ 9/ 1;1
                 5/ 9/ 101 (C);2
                 5/ 9/ 209 (C) (CQC);3
                 5/ 8/ 1;1
                 6/ 8/ 1;1
                """);

        assertThat(Exports.loadings(frame)).containsExactly("1 load-case", "101 unstated", "209 (CQC) unstated*");
        assertThat(Exports.member(frame, "5").nodes()).containsExactly("9", "8");
        assertThat(frame.members()).doesNotContainKey("6");
    }

    @Test
    void staadCompressionIsPositiveAtTheStartAndNegativeAtTheEnd() {
        Frame frame = Exports.frame(STAAD);

        assertThat(Exports.rows(frame, "3").subList(0, 2))
                .allSatisfy(row -> assertThat(row.forces().n()).isCloseTo(-8.896, within(1e-3)));
        assertThat(Exports.rows(frame, "3").get(1).forces().my()).isCloseTo(4.067, within(1e-3));
        assertThat(Exports.member(frame, "3").nodes()).containsExactly("10", "20");
        assertThat(Exports.loadings(frame)).containsExactly("100 unstated", "101 unstated*");
    }

    @Test
    void aStaadTableThatWasSortedOrFilteredIsRefused() {
        Exports.assertRefused(STAAD.replace(";;20;-2;3\n", ""), "line 2", "other end");
        Exports.assertRefused(STAAD.replace(";;20;-4;0\n", ""), "line 4", "other end");
        Exports.assertRefused(STAAD.replace("10;4", "20;4").replace("20;-4", "10;-4"), "line 5", "without sorting");
        Exports.assertRefused(STAAD.replace("Fx kip", "Fx"), "has no unit");
    }

    @Test
    void sciaRowsAreExtremesUnlessTheTableSaysOtherwise() {
        assertThat(Exports.loadings(Exports.frame("Extreme 1D: No\n" + SCIA)))
                .containsExactly("CO1 unstated", "CO2 unstated*");
        assertThat(Exports.loadings(Exports.frame("Extreme 1D: Member\n" + SCIA)))
                .containsExactly("CO1 unstated*", "CO2 unstated*");
        assertThat(Exports.rows(Exports.frame(SCIA), "b1").get(1).position()).isEqualTo(3);
    }

    @Test
    void midasLeavesItsSignsOpen() {
        Frame frame = Exports.frame("""
                Elem,Load,Part,Axial (kN),Moment-y (kN*m)
                4,LCB1,I[12],50,2
                4,LCB1,2/4,50,3
                4,LCB1,J[13],50,4
                4,ENV(max),I[12],60,2
                """);

        assertThat(Exports.loadings(frame)).containsExactly("LCB1 unstated", "ENV unstated*");
        assertThat(Exports.member(frame, "4")).isEqualTo(FrameMember.between(List.of("12", "13"), Orientation.OPEN));
        assertThat(Exports.rows(frame, "4").get(0).forces().n()).isEqualTo(50);
    }
}
