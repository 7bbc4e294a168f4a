package org.jointcheck.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoltTableTest {
    private static final BoltTable BOLTS = Tables.SHIPPED.bolts();

    /** The formula of ISO 898-1, with the coarse pitch; the table rounds to three figures. */
    @ParameterizedTest
    @CsvSource({"10, 1.5, 1", "14, 2, 1", "18, 2.5, 2", "33, 3.5, 3", "42, 4.5, 3", "48, 5, 3"})
    void hasTheStressAreaOfItsThread(int d, double pitch, double clearance) {
        BoltSize size = BOLTS.findSize("M" + d).orElseThrow();

        assertThat(size.stressArea()).isCloseTo(Math.PI / 4 * Math.pow(d - 0.9382 * pitch, 2), withinPercentage(0.4));
        assertThat(size.clearance(Hole.NORMAL)).isEqualTo(clearance);
        assertThat(BOLTS.isUsual(size)).isFalse();
    }

    @Test
    void everySizeIsUsualInATableThatDoesNotSay() {
        BoltTable own = Tables.with("bolts", """
                size,d,As,dw,normal,oversize,short-slot,long-slot,Ladd
                M20,20,245,37,2,4,6,30,21
                """).bolts();

        assertThat(own.sizes()).singleElement().matches(own::isUsual);
    }
}
