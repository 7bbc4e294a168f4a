package org.jointcheck.steel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jointcheck.input.NameFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradesTest {
    private static final Grades GRADES = Tables.SHIPPED.grades();

    /** EN 1993-1-1, Table 3.1. */
    @ParameterizedTest
    @CsvSource({
        "S355, 10, 355, 490",
        "S355, 41, 335, 470",
        "S355J2H, 8, 355, 510",
        "S 355 MLH, 8, 355, 470",
        "St 52-3, 8, 355, 490",
        "St 37, 8, 235, 360",
        "S460ML, 50, 430, 530",
        "S690QL, 8, 690, 770",
        "S450, 40, 440, 550",
        "S450J0, 80, 410, 550",
        "S235J0W, 50, 215, 340",
        "S355K2W, 50, 335, 490"
    })
    void hasTheStrengthsOfItsThickness(String name, double thickness, double fy, double fu) {
        Grade.Strength strength = GRADES.find(name).orElseThrow().at(thickness).orElseThrow();

        assertThat(List.of(strength.fy(), strength.fu())).containsExactly(fy, fu);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            S235    ; Fe 360 # Fe360B # E24 # S235JRG1 # Baustahl S 235 # 1 - S235 | Isotropic # S235 (EN 10025-2)
            S275    ; Fe 430 D1 # Acier S275 # Stahl S275 # NameID|Baustahl S 275@TypeID|STEEL@NormID|EN 1993-1-1
            S355    ; FE510D2 # E36 # S355J2G3 # S355K2G4 # S355+M # EN 10025-2 S355 # S_355 # Steel EN 10025-2 - S355
            S355J0  ; S355JO # s 355 j0+n # S355J0+AR
            S355J2  ; STEEL/S355J2 # S355J2+M
            S355J0H ; S355JOH
            S355J2H ; S 355 H # S355J2H EN 10219-1
            S275N   ; S 275 N/NL
            S275NL  ; S275 NL EN 10025-3
            S355M   ; S 355 M/ML
            S355NH  ; S 355 NH/NLH
            S460MH  ; S 460 MH/MLH
            """)
    void readsEverySpelling(String tabulated, String spellings) {
        Grade grade = GRADES.find(tabulated).orElseThrow();

        assertThat(spellings.split(" # "))
                .allSatisfy(name ->
                        assertThat(GRADES.read(name)).isEqualTo(new NameReading.Understood<>(name, tabulated, grade)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            AMBIGUOUS ; give one grade ; S355/S420 # S355/420 # S 355 N/ML
            AMBIGUOUS ; it may be S355 ; 355
            UNKNOWN   ; fy and fu      ; S355MC # S350GD # E335 # Fe 410 # A36 # Q355 # Steel # C20/25 # S460H # S355+QT
            """)
    void refusesWithoutAHint(NameFault.Cause cause, String words, String names) {
        assertThat(names.split(" # "))
                .allSatisfy(name -> assertThat(GRADES.read(name))
                        .isInstanceOfSatisfying(NameReading.Refused.class, refused -> {
                            assertThat(refused.fault()).isEqualTo(new NameFault(cause, List.of()));
                            assertThat(refused.message()).contains(words);
                        }));
    }

    @Test
    void aTableWithoutTheColumnFyNomIsRead() {
        Grades own = Tables.with("steel-grades", """
                name,base,t1,fy1,fu1,t2,fy2,fu2,also
                S355,S355,40,355,490,80,335,470,S355J0
                """).grades();

        assertThat(own.find("Fe 510 | EN 10025").map(Grade::nominalFy)).contains(355.0);
        assertThat(own.find("S450")).isEmpty();
    }
}
