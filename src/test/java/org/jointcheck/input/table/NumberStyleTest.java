package org.jointcheck.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointcheck.input.Reading.check;
import static org.jointcheck.input.table.Members.HEADER;
import static org.jointcheck.input.table.Members.M1;
import static org.jointcheck.input.table.Members.csv;
import static org.jointcheck.input.table.Members.loads;
import static org.jointcheck.input.table.Members.rows;

import org.jointcheck.input.InputSource;
import org.jointcheck.input.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberStyleTest {
    private static final String CLAIMING = HEADER + "|claimed.utilisation";
    private static final String AMBIGUOUS = M1.replace("-600", "-1.200");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            claimed.utilisation | 0.82
            claimed.utilisation | 0,82
            claimed.resistance  | 950.5
            test.Nu             | 950.5
            """)
    void aClaimDoesNotSettleTheDecimalMark(String column, String claim) {
        assertThatThrownBy(() -> check(csv(';', HEADER + "|" + column, AMBIGUOUS + "|" + claim)))
                .hasMessageContainingAll("cell I2", "'-1.200' is ambiguous", "--decimal");
    }

    @Test
    void norDoesItForATextCell() {
        InputSource file = Workbooks.edited(rows(CLAIMING, M1), sheet -> {
            sheet.value(1, Members.N, "-1.200");
            sheet.value(1, Members.MY + 1, "0.82");
        });

        assertThatThrownBy(() -> check(file)).hasMessageContainingAll("Joints!I2", "--decimal");
    }

    @Test
    void anotherLoadOrTheCommasBetweenTheCellsDo() {
        assertThat(loads(csv(';', CLAIMING, AMBIGUOUS + ",5|0,82"), "N")).containsExactly("-1200");
        assertThat(loads(csv(',', CLAIMING, AMBIGUOUS + "|0.82"), "N")).containsExactly("-1.200");
    }

    @Test
    void aClaimSettlesAnotherClaim() {
        assertThat(loads(csv(';', CLAIMING, M1 + "|0.82", Members.M2 + "|1.250"), "N"))
                .containsExactly("-600", "-1200");
    }
}
