package org.jointcheck.family.endplate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvexMinimumTest {
    /** A bowl of height 1 round a centre: the least value is 1 plus the squared distance from the triangle. */
    @ParameterizedTest
    @CsvSource({"2, 3, 1", "-2, 3, 5", "4, -1, 2", "7, 7, 9", "-1, -1, 3", "13, -4, 26"})
    void findsAMinimumInsideOnAnEdgeAndInACorner(double centreX, double centreY, double expected) {
        double least = ConvexMinimum.overTriangle(
                (x, y) -> 1 + (x - centreX) * (x - centreX) + (y - centreY) * (y - centreY), 10);

        assertThat(least).isCloseTo(expected, within(1e-3));
    }

    @Test
    void staysOffTheBorderWhereAFunctionMayBeInfinite() {
        double least = ConvexMinimum.overTriangle(
                (x, y) -> {
                    assertThat(Math.min(x, y)).isPositive();
                    return x + y;
                },
                10);

        assertThat(least).isCloseTo(0, within(1e-4));
    }
}
