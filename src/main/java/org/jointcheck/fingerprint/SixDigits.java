package org.jointcheck.fingerprint;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/** A number to six significant digits, packed into an int. A large run has millions, so neither decimals nor texts are used. */
final class SixDigits {
    private static final int DIGITS = 6;
    private static final int TOO_LONG = 1_000_000;
    private static final int EXPONENT_OFFSET = 400;
    private static final int ZERO = 1;

    /** Those that a double holds exactly. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    private SixDigits() {}

    /** 45 is 450000e-4, and gives 396450000: the exponent plus 400, and then the digits. The result is never 0. */
    static int of(double number) {
        if (number == 0) {
            return ZERO;
        }
        int exponent = (int) Math.floor(Math.log10(Math.abs(number))) - DIGITS + 1;
        int digits = (int) Math.round(shifted(Math.abs(number), -exponent));
        int packed = digits == TOO_LONG ? packed(digits / 10, exponent + 1) : packed(digits, exponent);
        return number < 0 ? -packed : packed;
    }

    private static int packed(int digits, int exponent) {
        return (exponent + EXPONENT_OFFSET) * TOO_LONG + digits;
    }

    private static double shifted(double size, int places) {
        if (Math.abs(places) >= POWERS_OF_TEN.length) {
            return BigDecimal.valueOf(size).scaleByPowerOfTen(places).doubleValue();
        }
        return places < 0 ? size / POWERS_OF_TEN[-places] : size * POWERS_OF_TEN[places];
    }
}
