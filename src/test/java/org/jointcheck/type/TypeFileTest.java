package org.jointcheck.type;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.JointCheck;
import org.jointcheck.Rules;
import org.jointcheck.cli.Run;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.jointcheck.rulebook.RuleException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeFileTest {
    private static final String BAR = """
            type bar  // A bar
            code en1993
            rules common/general
            fields
                b [mm]  // Width
                edge one of rolled|cut default rolled  // Its edges
                loads list optional  // Loads
                    N [kN] takes N  // Tension
            invalid b if b > 500: "of {b} mm is a plate"
            fact Bar  // A bar.
                b [mm] = b  // width
                N [kN] per load = load.N  // tension
            """;

    @TempDir
    Path overlay;

    private Rules rulesWith(String name, String text) throws IOException {
        Files.writeString(overlay.resolve(name), text);
        return Fixtures.RULES.withOverlays(List.of(overlay));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            b [mm]  //       ; b [mn]  //                 ; 5  ; unknown unit mn
            default rolled   ; default roled              ; 6  ; the default
            list optional    ; list optinal               ; 7  ; did you mean optional
            takes N          ; takes Nx                   ; 8  ; not Nx
            if b > 500       ; if edge == 'cutt'          ; 9  ; cutt is none of rolled, cut
            if b > 500       ; if edge > 500              ; 9  ; expected a number
            invalid b        ; invald b                   ; 9  ; did you mean invalid
            if b > 500       ; if rule.nothing > 500      ; 9  ; no formula nothing
            = b  //          ; = sqr(b)  //               ; 11 ; did you mean sqrt
            = b  //          ; = (b  //                   ; 11 ; is a bracket open
            = load.N         ; = lod.N                    ; 12 ; did you mean load
            per load = load  ; = load                     ; 12 ; declare it per load
            """)
    void aMistakeIsFoundWithItsLine(String right, String wrong, int line, String message) {
        assertThatThrownBy(() -> {
                    Rules rules = rulesWith("bar.type", BAR.replace(right, wrong));
                    rules.compile(rules.types().find("bar", "").orElseThrow());
                })
                .isInstanceOf(RuleException.class)
                .hasMessageContainingAll("bar.type:" + line, message);
    }

    @Test
    void whatCannotExistIsInvalid() throws IOException {
        ItemResult item = check(rulesWith("bar.type", BAR), "{id: 'B', type: 'bar', b: 600}");

        assertThat(item.errors()).singleElement().satisfies(error -> {
            assertThat(error.field()).isEqualTo("b");
            assertThat(error.message()).isEqualTo("of 600 mm is a plate");
        });
    }

    @Test
    void aTypeWithoutRulesPassesNothing() throws IOException {
        ItemResult item = check(rulesWith("bar.type", BAR), "{id: 'B', type: 'bar', b: 60, loads: [{N: 1}]}");

        assertThat(item.verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void anOverlayAddsALoadFieldToAShippedType() throws IOException {
        Files.writeString(overlay.resolve("range.drl"), """
                rule "office/rhs/range" @title("Range") @clause("") @authority("recommendation") agenda-group "checks"
                when Range()
                then calc.check("dN <= 40e3", FORCE);
                end
                """);
        Rules rules = rulesWith("range.type", """
                extend rhs-k
                fields
                    loads
                        dN [kN] from 0 usually 0  // Range of the brace force
                fact Range  // Repeated loads.
                    dN [kN] per load = load.dN  // range of the brace force
                """);

        ItemResult item = check(rules, Fixtures.K_JOINT.replace("N0a: -100", "N0a: -100, dN: 50"));

        assertThat(item.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(item.utilisation()).hasValue(1.25);
        assertThat(rules.sha256()).isNotEqualTo(Fixtures.RULES.sha256());
    }

    @Test
    void aTypeWorksUnderANewName() throws IOException {
        Path folder = overlay.resolve("rules");
        Run.of("rules", "export", folder);
        for (String name : List.of("gusset.type", "gusset.json")) {
            Path file = folder.resolve("members/gusset").resolve(name);
            Files.writeString(file, Files.readString(file).replaceAll("(type\"?:? \"?)gusset", "$1knot"));
        }

        Run example = Run.of("init", "knot", "--rules", folder);
        Run check = Run.withInput(example.bytes(), "check", "-", "--rules", folder, "--format", "json");

        assertThat(check.json().at("/items/0/type").asText()).isEqualTo("knot");
        assertThat(check.json().at("/items/0/findings"))
                .hasSameSizeAs(Run.of("check", Fixtures.typeExample("gusset"), "--format", "json")
                        .json()
                        .at("/items/0/findings"));
        assertThat(check.exitCode()).isZero();
        assertThat(Run.of("init", "gusset", "--rules", folder).exitCode()).isEqualTo(2);
    }

    @Test
    void theFactsOfATypeAreListedInTheUnitsOfFormulas() {
        assertThat(Run.of("rules", "facts", "rhs-y").out())
                .contains("Chord: The chord of a hollow-section joint.")
                .containsPattern("M0 † +Nmm +moment, in plane");
    }

    private static ItemResult check(Rules rules, String item) {
        return Fixtures.check(JointCheck.with(rules), Fixtures.item(item), CheckOptions.DEFAULT);
    }
}
