package org.jointcheck.input.export;

import java.math.BigDecimal;
import org.jointcheck.input.table.Heading;

/**
 * The units of the columns that name none.
 *
 * @param force empty if every force must name its own
 * @param binding whether a column may not name a unit of the other system, metric or imperial
 */
record Units(String force, String length, boolean binding) {
    static final Units METRIC = new Units("kN", "m", false);
    static final Units STATED = new Units("", "m", false);

    /** What turns the numbers of a column into m, kN or kNm. */
    BigDecimal factor(Header header, int column, Dimension dimension) {
        Heading heading = header.heading(column);
        String unit = heading.unit().isEmpty() ? fallback(dimension) : heading.unit();
        if (unit.isEmpty()) {
            throw header.fault(column, "has no unit; the header, or the row below it, must give it");
        }
        BigDecimal factor = dimension
                .factor(unit)
                .orElseThrow(() ->
                        header.fault(column, "the unit " + unit + " does not fit; expected " + dimension.example()));
        if (binding && Dimension.isImperial(unit) != Dimension.isImperial(length)) {
            throw header.fault(
                    column,
                    "is in " + unit + ", but the file's system of units is "
                            + (Dimension.isImperial(length) ? "imperial" : "metric"));
        }
        return factor;
    }

    private String fallback(Dimension dimension) {
        return switch (dimension) {
            case LENGTH -> length;
            case FORCE -> force;
            case MOMENT -> force.isEmpty() ? "" : force + length;
        };
    }
}
