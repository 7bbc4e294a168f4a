package org.jointcheck.steel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.text.Numbers;

/** Finds out whether a section's name has two readings, or lacks a number or a letter. */
record SectionDoubts(SectionTable table, Designation name) {
    /** STAAD's tubes, whose three dimensions have nothing between them. */
    private static final String RUN_TOGETHER = "TUB";

    /** A larger number is two that have run together. */
    private static final double LONGEST_LEG = 999;

    private static final double WIDEST_TUBE = 9999;

    /** The second of two numbers is a thickness only up to this share of the first. */
    private static final double THICKEST_LEG = 0.25;

    private static final double SOLID_TUBE = 0.5;
    private static final int MOST_READINGS = 8;

    /** What is in doubt, with the readings; empty if nothing is. */
    Optional<String> ambiguity() {
        List<Double> numbers = name.numbers();
        if (name.letters().isEmpty() && (name.commaInDoubt() || !numbers.isEmpty())) {
            return Optional.of("the letters of its series are missing"
                    + readings(Arrays.stream(SectionSeries.values()), "SHS, RHS, CHS or L"));
        } else if (name.letters().equals(RUN_TOGETHER) && numbers.size() == 1) {
            return Optional.of(runTogether(SectionSeries.RHS));
        }
        return name.series().flatMap(this::within);
    }

    private Optional<String> within(SectionSeries series) {
        if (name.commaInDoubt()) {
            return Optional.of("a comma may part two numbers or be a decimal mark; write " + pattern(series));
        }
        return series.form().needsTable() ? ofTabulated(series) : ofMeasured(series);
    }

    private Optional<String> ofTabulated(SectionSeries series) {
        List<Double> numbers = name.numbers();
        if (table.rowsOf(series).containsKey(numbers)) {
            return Optional.empty();
        } else if (series == SectionSeries.HE && numbers.size() == 1) {
            Stream<SectionSeries> lettered = Arrays.stream(SectionSeries.values())
                    .filter(each -> each.name().startsWith(series.name()));
            return Optional.of("a letter is missing" + readings(lettered, "HEA, HEB or HEM"));
        }
        return numbers.size() < series.leastNumbers()
                        || completions(series).findAny().isPresent()
                ? Optional.of("a number is missing" + readings(Stream.of(series), pattern(series)))
                : Optional.empty();
    }

    private Optional<String> ofMeasured(SectionSeries series) {
        List<Double> numbers = name.numbers();
        boolean angle = series.form() == SectionForm.ANGLE;
        if (numbers.stream().anyMatch(number -> number > (angle ? LONGEST_LEG : WIDEST_TUBE))) {
            return Optional.of(runTogether(series));
        } else if (numbers.size() < series.leastNumbers()) {
            return Optional.of("a number is missing, or a comma parts two; write " + pattern(series));
        } else if (numbers.size() > 2) {
            return Optional.empty();
        }
        double share = numbers.get(1) / numbers.get(0);
        return (angle ? share > THICKEST_LEG : share >= SOLID_TUBE)
                ? Optional.of(Numbers.exact(numbers.get(1)) + " may be the thickness or a second side; write "
                        + pattern(series))
                : Optional.empty();
    }

    private static String runTogether(SectionSeries series) {
        return "its digits run together, and may be parted in several ways; write " + pattern(series);
    }

    /** The rows that the name may mean, or else what is usual. */
    private String readings(Stream<SectionSeries> candidates, String usual) {
        List<String> rows = candidates.flatMap(this::completions).toList();
        return "; it may be " + (rows.isEmpty() || rows.size() > MOST_READINGS ? usual : String.join(" or ", rows));
    }

    /** The rows of a series whose numbers begin with those of the name. */
    private Stream<String> completions(SectionSeries series) {
        List<Double> given = name.numbers();
        return table.rowsOf(series).entrySet().stream()
                .filter(row -> row.getKey().size() >= given.size()
                        && row.getKey().subList(0, given.size()).equals(given))
                .map(Map.Entry::getValue)
                .map(NamedSection::name);
    }

    private static String pattern(SectionSeries series) {
        String numbers = switch (series.form()) {
            case CHS -> "d x t";
            case RHS, ANGLE -> "h x b x t";
            default -> List.of("h", "h x kg/m", "h x b x kg/m").get(series.leastNumbers() - 1);
        };
        return series + " " + numbers;
    }
}
