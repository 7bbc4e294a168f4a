package org.jointcheck.input.forces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jointcheck.CheckOptions;
import org.jointcheck.input.InputSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which force of a member becomes which field of a load, and with which sign. */
class MemberLoadsTest {
    private static final String HEADER = "member,node,load,N,Vy,Vz,Mx,My,Mz\n";
    private static final CheckOptions BY_NODE =
            Linked.forces(Linked.csv(HEADER + "1,7,A,1,2,-90,4,-60,0\n1,7,B,1,2,30,4,0,6"));

    private static List<String> member(String rows, String... fields) {
        return Linked.of("member", "{member: '1'}", Linked.forces(Linked.csv(rows.replace('~', '\n'))), fields)
                .loads();
    }

    @Test
    void allSixForcesReachAJoint() {
        assertThat(Linked.of("fin-plate", "{member: '1:start', node: '7'}", BY_NODE, "N", "Vy", "V", "T", "M", "Mz")
                        .loads())
                .containsExactly("A 1 2 -90 4 -60 0", "B 1 2 30 4 0 6");
    }

    @ParameterizedTest
    @CsvSource({"false, A 2 3 4 5 6 -13 12 -14 15 -16", "true, A 3 2 4 6 5 12 -13 -14 -16 15"})
    void aChordTakesEachForceFromTheSideWhereItIsLarger(boolean rotated, String load) {
        String link = "{node: '7', chord: {memberA: '1', memberB: '2', rotated: R}, brace1: {member: '9', rotated: R}}";
        CheckOptions forces = Linked.forces(
                Linked.csv(HEADER + "1,7,A,-9,12,1,-14,1,-16\n2,7,A,-8,1,-13,1,15,1\n9,7,A,50,2,3,4,5,6"));
        String[] fields = {"Vop1", "Vip1", "T1", "Mip1", "Mop1", "V0", "V0op", "T0", "M0", "M0op"};

        assertThat(Linked.of("rhs-y", link.replace("R", Boolean.toString(rotated)), forces, fields)
                        .loads())
                .containsExactly(load);
    }

    @ParameterizedTest
    @CsvSource({"1:start, A -90 60, B 30 0, false", "1:end, A 90 60, B -30 0, false", "1, A 90 60, B -30 0, true"})
    void shearIsPositiveDownwardsAndAnEndPlatesMomentInHogging(String member, String a, String b, boolean open) {
        Linked item = Linked.of("end-plate", "{member: '" + member + "', node: '7'}", BY_NODE, "V", "M");

        assertThat(item.loads()).containsExactly(a, b);
        assertThat(item.assumptions().stream().anyMatch(each -> each.startsWith("sign of V")))
                .isEqualTo(open);
    }

    @Test
    void anOpenMomentIsCheckedWithBothSigns() {
        CheckOptions midas = Linked.forces(Linked.csv("Elem,Load,Part,Shear-z (kN),Moment-y (kN*m)\n1,A,I[7],-50,-60"));

        assertThat(Linked.of("end-plate", "{member: '1', node: '7'}", midas, "V", "M")
                        .loads())
                .containsExactly("A 50 60", "A (-M) 50 -60");
        assertThat(Linked.of("general-end-plate", "{member: '1:end', node: '7'}", BY_NODE, "My", "Mz")
                        .loads())
                .containsExactly("A 60 0", "B 0 6", "B (-Mz) 0 -6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"end-plate", "general-end-plate"})
    void anEndPlateNeedsItsMoment(String type) {
        assertThat(Linked.of(type, "{member: '1:start'}", Linked.forces(Linked.csv("member,x,load,Vz\n1,0,A,5")))
                        .errors())
                .contains("no column for My");
    }

    @Test
    void aMemberTakesItsLargestForcesAndItsTensionApart() {
        assertThat(member("member,x,load,N,Vz,My~1,0,A,-40,8,-30~1,2,A,5,6,-16~1,4,A,20,4,-6", "N", "Vz", "My", "Mz"))
                .containsExactly("A -40 8 30 none", "A+ 20 8 30 none");
    }

    /** 40 kN at 1 m of a span of 4 m: the reactions are 30 and 10 kN, and the moment under the load is 30 kNm. */
    @Test
    void theMomentPeaksWhereTheShearChangesItsSign() {
        assertThat(member("member,x,load,Vy,Vz,My,Mz~1,0,A,-3,30,0,0~1,4,A,1,-10,0,0", "My", "Mz"))
                .containsExactly("A 30 3");
    }

    @Test
    void aMembersCombinationIsFormedStationByStation() {
        CheckOptions options = Linked.forces(Linked.csv("member,x,load,My\n1,0,G,10\n1,4,G,0\n1,4,Q,10\n1,0,Q,0"))
                .withCombinations(
                        List.of(InputSource.of("own.csv", "combination,load case,factor\nU,G,1.35\nU,Q,1.5")));

        assertThat(Linked.of("member", "{member: '1'}", options, "My").loads()).containsExactly("U 15");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            member,node,load,N~1,7,A,5~1,8,A,5          | gives no positions
            member,x,load,N~1,0,A,5                     | one position only
            member,x,load,N~1,2,A,5~1,4,A,5             | its first row at 2 m
            member,x,load,N~1,0,A,5~1,4,A,5~1,0,B,5     | at its end has no row for the load combination B
            """)
    void aMemberNeedsPositionsAndBothEnds(String rows, String why) {
        assertThat(Linked.of("member", "{member: '1'}", Linked.forces(Linked.csv(rows.replace('~', '\n'))))
                        .errors())
                .contains(why);
    }
}
