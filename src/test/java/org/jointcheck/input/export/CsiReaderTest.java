package org.jointcheck.input.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Workbooks;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.frame.Orientation;
import org.jointcheck.input.frame.Station;
import org.junit.jupiter.api.Test;

class CsiReaderTest {
    private static final String KEYED = """
            File hall.s2k was saved on 1/2/26 at 9:00:00

            TABLE:  "CONNECTIVITY - FRAME"
               Frame=1   JointI=1   JointJ=2   IsCurved=No
               Frame=2   JointI=2   JointJ=3   IsCurved=No

            TABLE:  "JOINT COORDINATES"
               Joint=1   CoordSys=GLOBAL   CoordType=Cartesian   XorR=0   Y=0   Z=0
               Joint=2   CoordSys=GLOBAL   CoordType=Cartesian   XorR=100   Y=0   Z=0
               Joint=3   CoordSys=GLOBAL   CoordType=Cartesian   XorR=200   Y=0   Z=0

            TABLE:  "FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL"
               Frame=2   Angle=180

            TABLE:  "PROJECT INFORMATION"
               Item="Company Name"   Data=a stray word

            TABLE:  "COMBINATION DEFINITIONS"
               ComboName="U 1"   ComboType="Linear Add"   CaseName=DEAD   ScaleFactor=1,35   SteelDesign=Strength
               ComboName=S   ComboType="Linear Add"   CaseName=DEAD   ScaleFactor=1   SteelDesign=Deflection
               ComboName=OUTER   ComboType="Linear Add"   CaseName=E   ScaleFactor=1   SteelDesign=None
               ComboName=E   ComboType=Envelope   CaseName=DEAD   ScaleFactor=1   SteelDesign=None
               ComboName=E   CaseName="U 1"   ScaleFactor=1

            TABLE:  "ELEMENT FORCES - FRAMES"
               Frame=1   Station=0   OutputCase=DEAD   CaseType=LinStatic   P=1,500   V2=-2   V3=0 _
                    T=0   M2=0   M3=12
               Frame=1   Station=0   OutputCase=S   CaseType=Combination   P=1   V2=-2   V3=0   T=0   M2=0   M3=12
               Frame=1   Station=0   OutputCase=PUSH   CaseType=NonStatic   P=1   V2=-2   V3=0   T=0   M2=0   M3=12
               Frame=1   Station=0   OutputCase=RS   CaseType=LinRespSpec   StepType=Max   P=1   V2=2   V3=0   T=0   M2=0   M3=1
               Frame=1   Station=0   OutputCase=MODAL   CaseType=LinModal   StepType=Mode   P=9   V2=9   V3=0   T=0   M2=0   M3=9

            TABLE:  "PROGRAM CONTROL"
               ProgramName=SAP2000   CurrUnits="Kip, in, F"

            END TABLE DATA
            """;
    private static final String PRINTED = """
            SAP2000 v24.0.0    1/2/26 9:00:00

            Table:  Element Forces - Frames

                   Frame     Station  OutputCase    CaseType           P          V2          M3
                                   m                                  KN          KN        KN-m

                       1     0.00000     1.35 DL Combination       1.500  -6.355E-01     -3.5361

            Table:  Joint Reactions

                   Joint  OutputCase          F1
                                              KN

                       1     1.35 DL     -20.000
            """;

    @Test
    void aKeyedTextIsInItsCurrentUnits() {
        Export export = Exports.read(InputSource.of("hall.s2k", KEYED));

        Exports.assertForces(Exports.rows(export.frame(), "1").get(0), 6.672, 0, 8.896, 0, 1.356, 0);
        assertThat(Exports.member(export.frame(), "1").length()).isCloseTo(2.54, within(1e-9));
        assertThat(Exports.member(export.frame(), "1").orientation()).isEqualTo(Orientation.UPRIGHT);
        assertThat(Exports.member(export.frame(), "2").orientation()).isEqualTo(Orientation.OPEN);
        assertThat(export.otherTables()).isEqualTo(1);
    }

    @Test
    void loadsAreKnownByTheirTypesAndDefinitions() {
        Frame frame = Exports.frame(KEYED);

        assertThat(Exports.loadings(frame))
                .containsExactly(
                        "DEAD load-case",
                        "S serviceability+",
                        "PUSH nonlinear-case",
                        "RS load-case*",
                        "MODAL mode",
                        "U 1 ultimate+",
                        "OUTER unstated*",
                        "E unstated*");
        assertThat(Exports.rows(frame, "1")).extracting(Station::load).doesNotContain("MODAL");
    }

    @Test
    void aKeyedTextWithoutUnitsOrCutShortIsRefused() {
        Exports.assertRefused(KEYED.replace("CurrUnits", "Other"), "has no unit");
        Exports.assertRefused(KEYED.substring(0, KEYED.indexOf(" _") + 2), "line 26", "breaks off");
    }

    @Test
    void printedColumnsAreCutAtTheHeadersEdges() {
        Station row = Exports.rows(Exports.frame(PRINTED), "1").get(0);

        assertThat(row.load()).isEqualTo("1.35 DL");
        assertThat(row.line()).isEqualTo(8);
        assertThat(List.of(row.forces().n(), row.forces().vz(), row.forces().my()))
                .containsExactly(1.5, 0.6355, -3.5361);
    }

    @Test
    void aPrintedTableThatSlipsOrIsSplitIsRefused() {
        Exports.assertRefused(PRINTED.replace(" 1.500", "  1.500"), "line 8", "columns of its header");
        Exports.assertRefused(PRINTED.replace("Frames", "Frames, Part 1 of 2"), "unsplit");
    }

    @Test
    void etabsTakesEachUnitFromItsOwnTable() {
        Frame frame = Exports.frame(
                Workbooks.of(
                        "Program Control",
                        "TABLE:  Program Control\nProgramName|CurrUnits\n\nETABS|N, mm, C",
                        "Beam Object Connectivity",
                        "TABLE:  Beam Object Connectivity\nUnique Name|UniquePtI|UniquePtJ|Length\n|||m\n13|2|6|8",
                        "Frame Assigns - End Len Offsets",
                        "TABLE:  Frame Assignments - End Length Offsets\nUniqueName|Offset I|Offset J\n|mm|mm\n13|250|500",
                        "Element Forces - Columns",
                        "TABLE:  Element Forces - Columns\nStory|Column|Unique Name|Output Case|Station|P\n||||m|kN\nRF|C1|1|A|0|-5"));

        assertThat(Exports.member(frame, "13"))
                .isEqualTo(new FrameMember(
                        List.of("2", "6"), List.of(), 8, new FrameMember.Offsets(0.25, 0.5), Orientation.UNSTATED));
        assertThat(Exports.member(frame, "1").orientation()).isEqualTo(Orientation.OPEN);
    }

    @Test
    void aTableOfForcesThatLacksItsKeyIsRefused() {
        Exports.assertRefused(
                Workbooks.of("Sheet1", "TABLE:  Element Forces - Beams\nStory|Beam|Output Case|Station|P\nRF|B1|A|0|1"),
                "needs Frame or Unique Name");
    }
}
