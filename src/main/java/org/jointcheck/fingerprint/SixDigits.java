package org.jointcheck.fingerprint;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/** A number to six significant digits, as in {@code 212100e-3}. A large run has millions, so decimals are not used. */
final class SixDigits {
    private static final int DIGITS = 6;
    private static final long TOO_LONG = 1_000_000;

    /** Those that a double holds exactly. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    private SixDigits() {}

    static String of(double number) {
        if (number == 0) {
            return "0";
        }
        int exponent = (int) Math.floor(Math.log10(Math.abs(number))) - DIGITS + 1;
        long digits = Math.round(shifted(Math.abs(number), -exponent));
        return (number < 0 ? "-" : "")
                + (digits == TOO_LONG ? digits / 10 + "e" + (exponent + 1) : digits + "e" + exponent);
    }

    private static double shifted(double size, int places) {
        if (Math.abs(places) >= POWERS_OF_TEN.length) {
            return BigDecimal.valueOf(size).scaleByPowerOfTen(places).doubleValue();
        }
        return places < 0 ? size / POWERS_OF_TEN[-places] : size * POWERS_OF_TEN[places];
    }
}
