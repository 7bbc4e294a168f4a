package org.jointcheck.input.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Workbooks;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignLoadsTest {
    private static final String START = "{member: '1:start'}";
    private static final String ROWS = """
            TABLE:  Element Forces - Frames
            Frame|Station|OutputCase|CaseType|StepType|V2
            Text|m|Text|Text|Text|KN
            1|0|G|LinStatic||-20
            1|0|Q|LinStatic||-30
            1|0|U1|Combination||-27
            1|0|U2|Combination||-72
            1|0|S1|Combination||-50
            """;
    private static final String DEFINITIONS = """
            TABLE:  Combination Definitions
            ComboName|ComboType|CaseName|ScaleFactor|SteelDesign
            S1|Linear Add|G|1|Deflection
            """;

    private static CheckOptions sap(String moreRows, String moreDefinitions) {
        return Linked.forces(Workbooks.of(
                "Forces",
                ROWS + moreRows.replace('~', '\n'),
                "Combinations",
                DEFINITIONS + moreDefinitions.replace('~', '\n')));
    }

    private static CheckOptions combining(CheckOptions options, String terms) {
        return options.withCombinations(
                List.of(InputSource.of("own.csv", "Combination;LoadCase;Factor\n" + terms.replace('~', '\n'))));
    }

    private static Linked finPlate(CheckOptions options) {
        return Linked.of("fin-plate", START, options, "V");
    }

    @Test
    void loadCasesAndServiceabilityAreLeftOutAndNamed() {
        Linked item = finPlate(sap("", ""));

        assertThat(item.loads()).containsExactly("U1 27", "U2 72");
        assertThat(item.leftOut()).isEqualTo("info G, Q: a load case. S1: serviceability.");
        assertThat(item.result().verdict()).isEqualTo(Verdict.PASS);
    }

    /** The design loads range from 27 to 72 kN, so an envelope may from 26.63 to 72.82. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1|0|E|Combination|Max|-26.7~1|0|E|Combination|Min|-72.8 ; info
            1|0|E|Combination|Max|-26.6~1|0|E|Combination|Min|-72   ; not-checked
            1|0|E|Combination|Max|-27~1|0|E|Combination|Min|-72.9   ; not-checked
            1|0|ULS envelope|Combination||-80                       ; not-checked
            2|0|E|Combination|Max|-30                               ; not-checked
            1|0|P|NonStatic||-60                                    ; info
            1|0|P|NonStatic||-80                                    ; not-checked
            1|0|Snow max|LinStatic||-80                             ; info
            """)
    void anEnvelopeOrANonlinearCaseMustLieWithinTheDesignLoads(String rows, String status) {
        Linked item = finPlate(sap(rows, ""));

        assertThat(item.loads()).containsExactly("U1 27", "U2 72");
        assertThat(item.leftOut()).startsWith(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            E|Envelope|U1|1|None~E||U2|1        ; info
            E|Envelope|U1|1|None~E||Q|1         ; not-checked
            E|Envelope|U2|1.5|None              ; not-checked
            U3|Linear Add|W|1.5|Strength        ; not-checked
            U3|Linear Add|U3|1|Strength         ; not-checked
            S2|Linear Add|W|1|Deflection        ; info
            """)
    void aCombinationWithoutRowsMayGovern(String definitions, String status) {
        assertThat(finPlate(sap("", definitions)).leftOut()).startsWith(status);
    }

    @Test
    void aSumIsFormedThroughTheCombinationsInsideIt() {
        String nested = "A|Linear Add|G|1.35|Deflection~B|Linear Add|A|2|Strength~B||Q|-0.5";

        assertThat(finPlate(sap("", nested)).loads()).contains("B 39");
    }

    @Test
    void theUsersCombinationsTurnTheirTermsIntoLoadCases() {
        CheckOptions table = Linked.forces(Linked.csv("member,x,load,Vz\n1,0,G,20\n1,0,Q,30\n1,0,A,10"));

        Linked item = finPlate(combining(table, "U;g;1,35~U;Q;1.500"));

        assertThat(item.loads()).containsExactly("A 10", "U 72");
        assertThat(item.leftOut()).isEqualTo("info G, Q: a load case.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            X;W;1.5     # line 2: X: the force table has no rows for W
            X;E;1       # E is an envelope
            U1;G;1      # has a load of this name
            X;R;1       # member 1 at its start has no row for the load combination R
            X;G;        # could not be read
            X;G;1~X;g;1 # could not be read
            """)
    void aCombinationThatCannotBeFormedMakesTheItemInvalid(String terms, String why) {
        CheckOptions table = sap("1|0|E|Combination|Max|-30~2|0|R|LinStatic||1", "");

        assertThat(finPlate(combining(table, terms)).errors()).contains(why);
    }

    @Test
    void patternsChooseByNameButAnEnvelopeStaysOne() {
        CheckOptions table = sap("1|0|SE|Combination|Max|-90~1|0|E|Combination|Max|-99", "");

        assertThat(finPlate(table.withLoads(List.of("s1", "g"))).leftOut())
                .isEqualTo("info Q, U1, U2, SE, E: not chosen by --loads.");
        Linked item = finPlate(table.withLoads(List.of("s?", "G*")));
        assertThat(item.loads()).containsExactly("G 20", "S1 50");
        assertThat(item.leftOut()).startsWith("not-checked SE: an envelope");
        assertThat(finPlate(table.withLoads(List.of("U?", "U.*"))).leftOut())
                .startsWith("not-checked --loads 'U.*' matches no load.");
    }

    @Test
    void aChoiceWithoutAForceTableIsRefused() {
        assertThatThrownBy(() -> finPlate(CheckOptions.DEFAULT.withLoads(List.of("U*"))))
                .hasMessageContaining("add one with --forces");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,0,A,0", "1,0,A,1e-9", "1,0,A max,50"})
    void zerosOrNoDesignLoadAreNoLoads(String row) {
        ItemResult result =
                finPlate(Linked.forces(Linked.csv("member,x,load,Vz\n" + row))).result();

        assertThat(Fixtures.finding(result, "jointcheck/loads/missing").status())
                .isEqualTo(Status.NOT_CHECKED);
    }

    @Test
    void filesAreOneTableOnlyIfTheyShareAMember() {
        InputSource own = Linked.csv("member,x,load,Vz\n1,0,A,10\n2,0,A,10");
        InputSource other = InputSource.of("other.csv", "member,x,load,Vz\n3,0,B,10");
        InputSource link = InputSource.of("link.csv", "member,x,load,Vz\n2,0,A,10\n3,0,A,10");

        assertThat(finPlate(Linked.forces(own, other)).loads()).containsExactly("A 10");
        assertThat(finPlate(Linked.forces(own, other, link)).errors()).contains("no row for the load combination B");
    }

    @Test
    void aModelServesTheResultsOfAnotherFile() {
        InputSource model = InputSource.of(
                "hall.s2k", "TABLE:  \"CONNECTIVITY - FRAME\"\n   Frame=1   JointI=7   JointJ=8   Length=6");
        InputSource results = Linked.csv("member,x,load,Vz\n1,0,A,10\n1,6,A,-12");
        String link = "{member: '1', node: '8'}";

        assertThat(Linked.of("fin-plate", link, Linked.forces(model, results), "V")
                        .loads())
                .containsExactly("A 12");
        assertThat(Linked.of("fin-plate", link, Linked.forces(model)).errors()).contains("could not be read");
    }
}
