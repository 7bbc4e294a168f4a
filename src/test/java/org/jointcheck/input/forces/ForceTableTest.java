package org.jointcheck.input.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointcheck.input.Reading.check;
import static org.jointcheck.input.Reading.errors;
import static org.jointcheck.input.Reading.findings;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Workbooks;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ForceTableTest {
    private static final InputSource JOINTS = InputSource.of(Fixtures.example("roof-truss-joints.csv"));
    private static final String Y_JOINT = """
  id,type,chord.section,chord.grade,brace1.section,brace1.grade,brace1.theta,weld.type,node,chord.memberA,chord.memberB,brace1.member
  Y1,rhs-y,SHS 200x8,S355J2H,SHS 100x5,S355J2H,60,butt,7,1,2,9
  """;
    private static final String Y_FORCES = """
  member,node,load,N,My,Mz
  1,7,A,-100,2,0
  2,7,A,-160,-5,0
  9,7,A,-120,1.5,0.5
  """;

    /** A row of the truss's force table; each member's first node is its start. */
    private record Force(String member, String node, String load, BigDecimal n, boolean atStart) {}

    private static List<Force> truss() throws IOException {
        Map<String, String> starts = new HashMap<>();
        return Files.readAllLines(Fixtures.example("roof-truss-forces.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new Force(
                        cells[0],
                        cells[1],
                        cells[2],
                        new BigDecimal(cells[3]),
                        starts.computeIfAbsent(cells[0], unused -> cells[1]).equals(cells[1])))
                .toList();
    }

    private static String rows(String header, Function<Force, String> row) throws IOException {
        return truss().stream().map(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private static InputSource csv(String text) {
        return InputSource.of("forces.csv", text);
    }

    /** The joints with each member named by its end, for a table without nodes. */
    private static InputSource jointsByEnd() throws IOException {
        List<Force> forces = truss();
        List<String> lines = new ArrayList<>(Files.readAllLines(Fixtures.example("roof-truss-joints.csv")));
        for (int i = 1; i < lines.size(); i++) {
            String[] cells = lines.get(i).split(",", -1);
            for (int column = 14; column < cells.length; column++) {
                String member = cells[column];
                cells[column] += forces.stream()
                                .anyMatch(force -> force.member().equals(member)
                                        && force.node().equals(cells[13])
                                        && force.atStart())
                        ? ":start"
                        : ":end";
            }
            lines.set(i, String.join(",", cells));
        }
        return InputSource.of("joints.csv", String.join("\n", lines));
    }

    static Stream<Arguments> layouts() throws IOException {
        String members = truss().stream()
                .collect(Collectors.groupingBy(
                        Force::member, Collectors.mapping(Force::node, Collectors.toCollection(LinkedHashSet::new))))
                .entrySet()
                .stream()
                .map(member -> String.join("; ", member.getValue()) + "|" + member.getKey())
                .collect(Collectors.joining("\n", "Nodes|Name\n", ""));
        return Stream.of(
                Arguments.of(
                        "generic layout, tension positive",
                        JOINTS,
                        InputSource.of(Fixtures.example("roof-truss-forces.csv"))),
                Arguments.of(
                        "generic layout, tension positive",
                        jointsByEnd(),
                        csv(rows(
                                "Member;x [m];Load;N [N]",
                                force -> force.member() + (force.atStart() ? ";0;" : ";2,5;") + force.load() + ";"
                                        + force.n().movePointRight(3)))),
                Arguments.of(
                        "Robot layout, compression positive",
                        JOINTS,
                        csv(rows(
                                "Bar/Node/Case;FX (kN)",
                                force -> force.member() + "/ " + force.node() + "/ " + force.load() + " (C);"
                                        + force.n().negate().toString().replace('.', ',')))),
                Arguments.of(
                        "SAP2000/ETABS layout, tension positive",
                        jointsByEnd(),
                        Workbooks.of(
                                "Element Forces - Frames",
                                rows(
                                        "TABLE:  Element Forces - Frames\nFrame|Station|OutputCase|CaseType|P\nText|m|Text|Text|KN",
                                        force -> force.member() + (force.atStart() ? "|0|" : "|3|") + force.load()
                                                + "|Combination|" + force.n()))),
                Arguments.of(
                        "Structural Analysis Format, tension positive",
                        JOINTS,
                        Workbooks.of(
                                "ResultInternalForce1D",
                                rows(
                                        "Member|Load case|Load combination|Section at [m]|Index|N [kN]",
                                        force -> force.member() + "||" + force.load()
                                                + (force.atStart() ? "|0|1|" : "|3|2|") + force.n()),
                                "StructuralCurveMember",
                                members)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("layouts")
    void everyLayoutGivesTheFindingsOfTheTypedLoads(String stated, InputSource joints, InputSource forces) {
        CheckResult result = check(joints, forces);

        assertThat(findings(result)).isEqualTo(findings(check(InputSource.of(Fixtures.example("roof-truss.csv")))));
        assertThat(result.items().get(0).assumptions())
                .anyMatch(assumption -> assumption.value().contains(stated));
    }

    @ParameterizedTest
    @CsvSource({"false, 1.5, 0.5, '-5,0'", "true, 0.5, 1.5, '0,-5'"})
    void momentsFollowTheAxesOfTheMember(boolean rotated, double inPlane, double outOfPlane, String chord) {
        String joint = Y_JOINT.replace("member\n", "member,brace1.rotated,chord.rotated\n")
                .replace(",9\n", ",9," + rotated + "," + rotated + "\n");
        String typed = Y_JOINT.replace(
                        "node,chord.memberA,chord.memberB,brace1.member", "load,N1,N0a,N0b,Mip1,Mop1,M0,M0op")
                .replace("7,1,2,9", "A,-120,-100,-160," + inPlane + "," + outOfPlane + "," + chord);

        assertThat(findings(check(InputSource.of("y.csv", joint), csv(Y_FORCES))))
                .isEqualTo(findings(check(InputSource.of("y.csv", typed))));
    }

    @Test
    void theResultNamesTheRowsOfEachLoadCase() {
        assertThat(check(InputSource.of("y.csv", Y_JOINT), csv(Y_FORCES))
                        .items()
                        .get(0)
                        .forceSources())
                .containsExactly(Map.entry("A", "forces.csv, rows 2, 3, 4"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  9,7,A         | 8,7,A           | member 9 is in no force table
  9,7,A         | 9,8,A           | member 9 does not end at node 7, but at 8
  9,7,A         | 9,7,B           | member 9 at node 7 has no row for the load combination A
  2,7,A,-160    | 2,7,A,          | cell D3: N: is empty; a missing value is never taken as 0
  2,7,A,-160,-5,0 | 2,7,A,-160,-5,0~2,7,A,-161,-5,0 | has two different rows for A
  N,My          | N,Myy           | unknown column; did you mean My?
  N,My          | N [kNm],My      | the unit kNm does not fit
  """)
    void whatIsMissingOrDoubtfulIsNeverTakenAsZero(String text, String fault, String message) {
        CheckResult result =
                check(InputSource.of("y.csv", Y_JOINT), csv(Y_FORCES.replace(text, fault.replace('~', '\n'))));

        assertThat(errors(result)).contains(message);
        assertThat(result.items().get(0).verdict()).isEqualTo(Verdict.INVALID);
    }

    @Test
    void aMemberWithoutAForceTableIsInvalid() {
        assertThat(errors(check(JOINTS))).contains("add one with --forces");
    }
}
