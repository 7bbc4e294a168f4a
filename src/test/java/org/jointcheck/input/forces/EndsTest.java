package org.jointcheck.input.forces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jointcheck.CheckOptions;
import org.jointcheck.input.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EndsTest {
    private static final String CHORD = """
            Member|Load combination|Section at|Index|N|My
            C|A|0|1|-800|0
            C|A|3|3|-400|-4
            C|A|3|2|-800|3
            C|A|6|4|-400|0
            D|A|0|1|-300|0
            """;
    private static final String THROUGH = "{node: 'N2', chord: {memberA: 'C', memberB: 'C'}, brace1: {member: 'D'}}";

    private static Linked finPlate(String link, String rows) {
        return Linked.of("fin-plate", link, Linked.forces(Linked.csv(rows.replace('~', '\n'))), "V");
    }

    private static CheckOptions truss(String results, double braceFoot) {
        return Linked.forces(Workbooks.of(
                "StructuralPointConnection",
                "Name|Coordinate X|Coordinate Y|Coordinate Z\nN1|0|0|0\nN2|3|0|0\nN3|6|0|0\nN4|" + braceFoot + "|0|-2",
                "StructuralCurveMember",
                "Name|Nodes|Internal nodes\nC|N1;N3|N2\nD|N2;N4",
                "ResultInternalForce1D",
                results));
    }

    /** A frame 6 m long, with its rows at these stations. */
    private static Linked atEndOfFrame(String offset, String... stations) {
        String rows = Arrays.stream(stations).map(station -> "1|A|" + station).collect(Collectors.joining("\n"));
        return Linked.of(
                "fin-plate",
                "{member: '1', node: '8'}",
                Linked.forces(Workbooks.of(
                        "A",
                        "TABLE:  Element Forces - Frames\nFrame|OutputCase|Station|V2\nText|Text|m|KN\n" + rows,
                        "B",
                        "TABLE:  Connectivity - Frame\nFrame|JointI|JointJ|Length\nText|Text|Text|mm\n1|7|8|6000",
                        "C",
                        offset.isEmpty()
                                ? ""
                                : "TABLE:  Frame Offset Along Length Assignments\nFrame|LengthI|LengthJ\n1|0|"
                                        + offset)),
                "V");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 5.99, true",
        "0, 5.98, false",
        "0.2, 5.8, true",
        "0.2, 5.7, false",
        "'', 5.5, true",
        "'', 5.4, false",
        "0, 6.1, false"
    })
    void aRowIsAnEndOnlyNearItOrItsOffset(String offset, String station, boolean isEnd) {
        Linked item = atEndOfFrame(offset, "0|-10", station + "|12");

        if (isEnd) {
            assertThat(item.loads()).containsExactly("A 12");
        } else {
            assertThat(item.errors()).contains("is at 6 m, but its last row at " + station + " m");
        }
    }

    @Test
    void ofTwoRowsAtAnEndTheOuterCountsWhereTheTableTells() {
        assertThat(atEndOfFrame("0", "0|-10", "6|12", "6|40").loads()).containsExactly("A 40");
        assertThat(finPlate("{member: '1:end'}", "member,x,load,Vz~1,0,A,10~1,6,A,-12~1,6,A,-40")
                        .errors())
                .contains("two different rows");
    }

    @Test
    void withoutALengthTheGreatestPositionIsTheEnd() {
        String rows = "member,x [mm],load,Vz~1,0,A,10~1,5900,A,-12~1,0,B,10~1,5600,B,-9";

        assertThat(finPlate("{member: '1:end'}", rows).errors()).contains("no row for the load combination B");
        assertThat(finPlate("{member: '1:end'}", rows + "~1,5900,B,-11").assumptions())
                .anyMatch(assumption -> assumption.startsWith("member length: 5.9 m"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {member: '1:end', node: '7'} | node 7 is the start of member 1, not its end
            {member: '1', node: '9'}     | runs through it
            {member: '1', node: '5'}     | does not end at node 5
            {member: '1'}                | write 1:start or 1:end
            """)
    void theNodeMustBeTheEndThatIsMeant(String link, String why) {
        assertThat(finPlate(link, "member,node,x,load,Vz~1,7,0,A,10~1,9,3,A,1~1,8,6,A,-12")
                        .errors())
                .contains(why);
    }

    @ParameterizedTest
    @CsvSource({"1, A -800 -400 -4", "5, A -400 -800 -4"})
    void sideAOfAChordThatRunsThroughIsWhereBrace1Leans(double braceFoot, String load) {
        assertThat(Linked.of("rhs-y", THROUGH, truss(CHORD, braceFoot), "N0a", "N0b", "M0")
                        .loads())
                .containsExactly(load);
    }

    @Test
    void aChordThatRunsThroughNeedsBothRowsAndBothNames() {
        assertThat(Linked.of("rhs-y", THROUGH, truss(CHORD.replace("C|A|3|3|-400|-4\n", ""), 1))
                        .errors())
                .contains("needs a row for each side");
        assertThat(Linked.of("rhs-y", THROUGH.replace(", memberB: 'C'", ""), truss(CHORD, 1))
                        .errors())
                .contains("runs through it");
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 1, one role", "1, 1, 9, does not show it to run through"})
    void aMemberHasOneRole(String a, String b, String brace, String why) {
        String link =
                "{node: '7', chord: {memberA: '" + a + "', memberB: '" + b + "'}, brace1: {member: '" + brace + "'}}";
        CheckOptions forces = Linked.forces(Linked.csv("member,node,load,N\n1,7,A,-9\n2,7,A,-8\n9,7,A,5"));

        assertThat(Linked.of("rhs-y", link, forces).errors()).contains(why);
    }

    @Test
    void oneSideOfAChordWillDo() {
        CheckOptions forces = Linked.forces(Linked.csv("member,node,load,N\n1,7,A,-90\n9,7,A,50"));

        Linked item = Linked.of(
                "rhs-y", "{node: '7', chord: {memberA: '1'}, brace1: {member: '9'}}", forces, "N0a", "N0b", "V0");

        assertThat(item.loads()).containsExactly("A -90 none none");
        assertThat(item.assumptions()).anyMatch(each -> each.matches("chord.memberB: .*equilibrium"));
    }

    @ParameterizedTest
    @CsvSource({"-140, -95, true", "-130, -95, false", "-150, 95, false"})
    void endReactionsAreNotTakenForSectionForces(int first, int second, boolean refused) {
        String rows =
                "member,node,load,N~1,7,A,150~1,8,A," + first + "~1,7,B,95~1,8,B," + second + "~1,7,C,0.5~1,8,C,0.5";

        assertThat(finPlate("{member: '1', node: '7'}", rows).errors().contains("end reactions"))
                .isEqualTo(refused);
    }
}
