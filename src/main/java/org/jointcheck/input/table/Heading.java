package org.jointcheck.input.table;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jointcheck.input.Scalars;
import org.jointcheck.unit.Unit;

/**
 * The header of a column: a name, and perhaps a unit in brackets.
 *
 * @param unit empty if it has none
 */
record Heading(String text, String name, String unit) {
    private static final Map<Unit, Map<String, String>> FACTORS = new EnumMap<>(Map.ofEntries(
            Map.entry(Unit.NONE, Map.of("-", "1", "1", "1", "%", "0.01")),
            Map.entry(Unit.LENGTH, Map.of("mm", "1", "cm", "10", "dm", "100", "m", "1000")),
            Map.entry(Unit.AREA, Map.of("mm2", "1", "cm2", "100", "m2", "1e6")),
            Map.entry(Unit.MODULUS, Map.of("mm3", "1", "cm3", "1e3", "m3", "1e9")),
            Map.entry(Unit.INERTIA, Map.of("mm4", "1", "cm4", "1e4", "m4", "1e12")),
            Map.entry(Unit.WARPING, Map.of("mm6", "1", "cm6", "1e6", "m6", "1e18")),
            Map.entry(Unit.FORCE, Map.of("kn", "1", "n", "1e-3", "mn", "1e3")),
            Map.entry(
                    Unit.MOMENT,
                    Map.of(
                            "knm", "1", "kncm", "0.01", "knmm", "1e-3", "nm", "1e-3", "ncm", "1e-5", "nmm", "1e-6",
                            "mnm", "1e3")),
            Map.entry(Unit.LINE_LOAD, Map.of("kn/m", "1", "n/mm", "1", "kn/cm", "100", "n/m", "1e-3")),
            Map.entry(Unit.FORCE_PER_LENGTH, Map.of("kn/m", "1", "n/mm", "1", "kn/cm", "100")),
            Map.entry(Unit.STRESS, Map.of("n/mm2", "1", "mpa", "1", "kn/cm2", "10", "mn/m2", "1", "kn/m2", "1e-3")),
            Map.entry(Unit.BEDDING, Map.of("n/mm3", "1", "kn/m3", "1e-6", "mn/m3", "1e-3")),
            Map.entry(
                    Unit.ANGLE, Map.of("°", "1", "deg", "1", "degrees", "1", "grad", "1", "rad", "57.29577951308232")),
            Map.entry(Unit.ROTATION, Map.of("mrad", "1", "rad", "1e3")),
            Map.entry(
                    Unit.ROTATIONAL_STIFFNESS,
                    Map.of("knm/rad", "1", "mnm/rad", "1e3", "knm/mrad", "1e3", "nmm/rad", "1e-6")),
            Map.entry(Unit.PERCENT, Map.of("%", "1"))));

    static Heading of(String text) {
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
    Optional<BigDecimal> factorTo(Unit wanted) {
        if (unit.isEmpty()) {
            return Optional.of(BigDecimal.ONE);
        }
        String key = java.text.Normalizer.normalize(unit, java.text.Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("(?<=\\p{L})[-·*. ^]+(?=\\w)|\\s", "");
        return Optional.ofNullable(FACTORS.getOrDefault(wanted, Map.of()).get(key))
                .map(BigDecimal::new);
    }

    String wrongUnit(Unit wanted) {
        return "the unit " + unit + " in the header does not fit this field, which "
                + (wanted == Unit.NONE ? "has no unit" : "is in " + wanted.symbol());
    }

    /** Converts in decimal arithmetic, so that 0.07 m is exactly 70 mm. */
    static String convert(String plain, BigDecimal factor) {
        boolean convertible =
                factor.compareTo(BigDecimal.ONE) != 0 && Scalars.decimal(plain).orElse(0) != 0;
        return convertible
                ? new BigDecimal(plain).multiply(factor).stripTrailingZeros().toPlainString()
                : plain;
    }
}
