package org.jointcheck.input.export;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jointcheck.input.Scalars;
import org.jointcheck.unit.Unit;

/** Reads what a model says of sections and materials, in mm, mm² and N/mm². An empty cell is 0. */
record Measures(Units units) {
    private static final double KPA_PER_MPA = 1000;
    private static final Pattern SQUARED = Pattern.compile("\\^?[2²]$");
    private static final Map<String, String> NAMED_STRESSES =
            Map.of("gpa", "kN/mm2", "mpa", "N/mm2", "kpa", "kN/m2", "pa", "N/m2", "ksi", "kip/in2", "psi", "lb/in2");

    double length(TableRow row, String... names) {
        double metres = row.length(units, names);
        return Double.isNaN(metres) ? 0 : tidy(metres * Unit.MM_PER_M);
    }

    /** A list such as {@code 200;100;8}. */
    List<Double> lengths(TableRow row, String name) {
        int column = row.header().column(name);
        if (row.text(column).isEmpty()) {
            return List.of();
        }
        double factor = units.factor(row.header(), column, Dimension.LENGTH).doubleValue() * Unit.MM_PER_M;
        return Arrays.stream(row.text(column).split(";", -1))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .map(text -> TableRow.ungrouped(text)
                        .orElseThrow(() -> row.fault(column, "expected numbers, not " + Scalars.quote(text))))
                .map(number -> tidy(number * factor))
                .toList();
    }

    double area(TableRow row, String... names) {
        return read(
                row, names, units.length(), unit -> squareMetres(unit).map(m2 -> m2 * Unit.MM_PER_M * Unit.MM_PER_M));
    }

    double stress(TableRow row, String... names) {
        return read(row, names, units.force() + "/" + units.length(), Measures::megapascals);
    }

    private static double read(
            TableRow row, String[] names, String usualUnit, Function<String, Optional<Double>> factor) {
        OptionalDouble number = row.number(names);
        if (number.isEmpty()) {
            return 0;
        }
        int column = row.header().column(names);
        String stated = row.header().heading(column).unit();
        return tidy(number.getAsDouble()
                * factor.apply(stated.isEmpty() ? usualUnit : stated)
                        .orElseThrow(() -> row.header().fault(column, "has no unit that fits")));
    }

    private static Optional<Double> squareMetres(String unit) {
        return Dimension.LENGTH
                .factor(SQUARED.matcher(unit).replaceFirst(""))
                .map(side -> side.pow(2).doubleValue());
    }

    private static Optional<Double> megapascals(String unit) {
        String[] parts =
                NAMED_STRESSES.getOrDefault(unit.toLowerCase(Locale.ROOT), unit).split("/", -1);
        return parts.length != 2
                ? Optional.empty()
                : Dimension.FORCE
                        .factor(parts[0])
                        .flatMap(kN -> squareMetres(parts[1]).map(m2 -> kN.doubleValue() / m2 / KPA_PER_MPA));
    }

    /** Drops the noise of a change of units, so that 0.0135 m reads 13.5 mm. */
    private static double tidy(double value) {
        return Math.round(value * 1e3) / 1e3;
    }
}
