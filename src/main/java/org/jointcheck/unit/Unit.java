package org.jointcheck.unit;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import org.jointcheck.text.Numbers;

/** A kind of quantity and the unit in which people write it. Formulas work in the base units N, mm and rad. */
public enum Unit {
    NONE("", 1),
    LENGTH("mm", 1),
    AREA("mm²", 1),
    MODULUS("mm³", 1),
    INERTIA("mm⁴", 1),
    WARPING("mm⁶", 1),
    FORCE("kN", 1e3),
    MOMENT("kNm", 1e6),
    LINE_LOAD("kN/m", 1),
    FORCE_PER_LENGTH("N/mm", 1),
    STRESS("N/mm²", 1),
    BEDDING("N/mm³", 1),
    ANGLE("°", 1),
    ROTATION("mrad", 1e-3),
    ROTATIONAL_STIFFNESS("kNm/rad", 1e6),
    PERCENT("%", 1);

    /** Frame models are in m, and items in mm. */
    public static final int MM_PER_M = 1000;

    private final String symbol;
    private final String asciiSymbol;
    private final double inBaseUnits;

    Unit(String symbol, double inBaseUnits) {
        this.symbol = symbol;
        this.asciiSymbol = ascii(symbol);
        this.inBaseUnits = inBaseUnits;
    }

    /** Finds a unit by its symbol, which may be typed in ASCII: {@code N/mm2}, {@code deg}. */
    public static Optional<Unit> bySymbol(String text) {
        String typed = ascii(text);
        return Arrays.stream(values())
                .filter(unit -> unit.asciiSymbol.equals(typed))
                .findFirst();
    }

    private static String ascii(String symbol) {
        return Normalizer.normalize(symbol, Normalizer.Form.NFKC).replace("°", "deg");
    }

    public String symbol() {
        return symbol;
    }

    /** Such as {@code N/mm2} or {@code deg}. */
    public String asciiSymbol() {
        return asciiSymbol;
    }

    public double toBase(double value) {
        return value * inBaseUnits;
    }

    public double fromBase(double value) {
        return value / inBaseUnits;
    }

    /** A value that is in this unit already, for people to read: {@code 606.6 kN}. */
    public String format(double value) {
        return label(Numbers.brief(value));
    }

    /** Puts the symbol behind a number. */
    public String label(String number) {
        return this == NONE || this == ANGLE ? number + symbol : number + " " + symbol;
    }
}
