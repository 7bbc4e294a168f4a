package org.jointcheck.input.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Survey;
import org.jointcheck.input.Workbooks;
import org.jointcheck.input.frame.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every sheet and row of a force table is read, refused, or named as left out. */
class SheetsTest {
    private static final String FIRST = "member|node|load|N|My\n110|7|CO1|-600|5\n";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            member|node|Comb.|N|My~110|7|CO2|-1200|5 ; its header lacks load
            110|7|CO2|-1200|5                        ; has no header above it
            Second run~110|7|CO2|-1200|5             ; has no header above it
            Stab|Knoten|LK|N|My~110|7|CO2|-1200|5    ; has no header above it
            """)
    void aSecondSheetThatLooksLikeForcesIsRefusedByName(String rows, String why) {
        Exports.assertRefused(Workbooks.of("Dead", FIRST, "Wind", rows.replace('~', '\n')), "sheet Wind", why);
    }

    @Test
    void aRowAboveTheHeaderIsRefused() {
        Exports.assertRefused("110,7,CO2,-1200\nmember,node,load,N\n110,7,CO1,-600", "line 1", "no header above it");
    }

    @Test
    void otherSheetsAreListed() {
        Export export = Exports.read(Workbooks.of(
                "Forces", FIRST, "Nodes", "node|name|x|y|z\n7|eaves|0|0|3", "# old", "110|7|CO2|-1200|5", "Empty", ""));

        assertThat(export.unreadSheets()).containsExactly("Nodes", "# old");
    }

    @Test
    void aProgramsOtherTablesAreOnlyCounted() {
        String header = "Bar/Node/Case|FX (kN)|FZ (kN)|MY (kNm)\n";
        Export export = Exports.read(Workbooks.of(
                "Forces", header + "1/ 1/ 4 (C)|1|2|3", "Reactions", header.replace("Bar/", "") + "1/ 4 (C)|1|2|3"));

        assertThat(export.otherTables()).isEqualTo(1);
        assertThat(export.unreadSheets()).isEmpty();
    }

    @Test
    void aHeaderMayComeAgainAndAMemberMayBeANumberWithDecimals() {
        Frame frame = Exports.frame("member,node,load,N [N]\n110,7,A,-600\nMember,Node,Load,N\n110.0,7.0,B,-1200");

        assertThat(Exports.rows(frame, "110"))
                .extracting(row -> row.node() + " " + row.forces().n())
                .containsExactly("7 -0.6", "7 -1.2");
    }

    @Test
    void onlyTheRowsOfWantedMembersAreKept() {
        Survey file = Survey.of(InputSource.of("f.csv", "member,node,load,N\n1,7,A,5\n2,7,B,6"));

        Frame frame = Export.read(List.of(file), List.of(Program.GENERIC), null, Wanted.allOf("1"::equals))
                .frame();

        assertThat(Exports.rows(frame, "1")).hasSize(1);
        assertThat(Exports.rows(frame, "2")).isEmpty();
        assertThat(Exports.loadings(frame)).containsExactly("A unstated", "B unstated");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            member,node,load,N~1,7,#N/A,5      | cell C2: expected a name
            member,node,load,N~1,7,A,-600,5    | no header above it
            member,node,load,N~1,7,,5          | does not name its member and its load
            member,node,load,N,n~1,7,A,5,6     | two columns
            member,load,N~1,A,5                | needs a column node or x
            member,x [kN],load,N~1,0,A,5       | the unit kN does not fit
            member,node,load,N                 | holds no forces
            Stab;Knoten;N~1;2;3                | has no header row of a force table
            """)
    void aDoubtfulTableIsRefused(String rows, String why) {
        Exports.assertRefused(rows.replace('~', '\n'), why);
    }

    @Test
    void twoLayoutsInOneFileAreRefused() {
        Exports.assertRefused(
                Workbooks.of("A", FIRST, "B", "Bar/Node/Case|FX\n1/ 1/ 4 (C)|1"), "sheet B", "another layout");
    }

    @Test
    void aModelOfRfem5IsNamed() {
        Exports.assertRefused(InputSource.of("1.17 Members.csv", "Member;Line\nNo.;No.\n1;1"), "RFEM 5", "4.1 Members");
    }
}
