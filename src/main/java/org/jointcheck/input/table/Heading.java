package org.jointcheck.input.table;

import java.math.BigDecimal;
import java.util.Optional;
import org.jointcheck.input.Scalars;
import org.jointcheck.unit.Unit;

/**
 * The header of a column: a name, and perhaps a unit in brackets.
 *
 * @param unit empty if it has none
 */
public record Heading(String text, String name, String unit) {

    public static Heading of(String text) {
        int open = Math.max(
                text.endsWith("]") ? text.lastIndexOf('[') : -1, text.endsWith(")") ? text.lastIndexOf('(') : -1);
        return open <= 0
                ? new Heading(text, text, "")
                : new Heading(
                        text,
                        text.substring(0, open).strip(),
                        text.substring(open + 1, text.length() - 1).strip());
    }

    boolean isNamed(String other) {
        return name.equalsIgnoreCase(other);
    }

    /** What turns the column's numbers into a field's unit; empty if its unit is of another kind. */
    public Optional<BigDecimal> factorTo(Unit wanted) {
        return unit.isEmpty() ? Optional.of(BigDecimal.ONE) : UnitFactors.from(unit, wanted);
    }

    public String wrongUnit(Unit wanted) {
        return "the unit " + unit + " does not fit this field, which " + describe(wanted);
    }

    static String describe(Unit ofField) {
        return ofField == Unit.NONE ? "has no unit" : "is in " + ofField.symbol();
    }

    /** Converts in decimal arithmetic, so that 0.07 m is exactly 70 mm. */
    public static String convert(String plain, BigDecimal factor) {
        boolean convertible =
                factor.compareTo(BigDecimal.ONE) != 0 && Scalars.decimal(plain).orElse(0) != 0;
        return convertible
                ? new BigDecimal(plain).multiply(factor).stripTrailingZeros().toPlainString()
                : plain;
    }
}
