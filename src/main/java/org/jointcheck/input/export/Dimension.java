package org.jointcheck.input.export;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointcheck.input.frame.Force;

/** What a column of an export measures. The neutral frame has m, kN and kNm. */
enum Dimension {
    LENGTH("a length, such as m"),
    FORCE("a force, such as kN"),
    MOMENT("a moment, such as kNm");

    private static final Pattern SIGNS_BETWEEN_FACTORS = Pattern.compile("[-·⋅*.\\s]");
    private static final Map<String, BigDecimal> METRIC_LENGTHS = factors("m=1 dm=0.1 cm=0.01 mm=0.001");
    private static final Map<String, BigDecimal> IMPERIAL_LENGTHS = factors("ft=0.3048 in=0.0254");
    private static final Map<String, BigDecimal> METRIC_FORCES =
            factors("kn=1 n=0.001 dan=0.01 mn=1000 kgf=0.00980665 tonf=9.80665");
    private static final Map<String, BigDecimal> IMPERIAL_FORCES =
            factors("kip=4.4482216152605 kips=4.4482216152605 lb=0.0044482216152605 lbf=0.0044482216152605");

    private final String example;

    Dimension(String example) {
        this.example = example;
    }

    private static Map<String, BigDecimal> factors(String entries) {
        return Arrays.stream(entries.split(" ", -1))
                .map(entry -> entry.split("=", -1))
                .collect(Collectors.toUnmodifiableMap(entry -> entry[0], entry -> new BigDecimal(entry[1])));
    }

    static Dimension of(Force force) {
        return force.isMoment() ? MOMENT : FORCE;
    }

    String example() {
        return example;
    }

    /** What turns a number in this unit into the neutral one; empty if the unit is unknown or of another kind. */
    Optional<BigDecimal> factor(String unit) {
        String plain = plain(unit);
        return switch (this) {
            case LENGTH -> Optional.ofNullable(METRIC_LENGTHS.getOrDefault(plain, IMPERIAL_LENGTHS.get(plain)));
            case FORCE -> Optional.ofNullable(METRIC_FORCES.getOrDefault(plain, IMPERIAL_FORCES.get(plain)));
            case MOMENT ->
                IntStream.range(1, plain.length())
                        .mapToObj(cut -> FORCE.factor(plain.substring(0, cut))
                                .flatMap(force ->
                                        LENGTH.factor(plain.substring(cut)).map(force::multiply)))
                        .flatMap(Optional::stream)
                        .findFirst();
        };
    }

    static boolean isImperial(String unit) {
        String plain = plain(unit);
        return IMPERIAL_LENGTHS.containsKey(plain)
                || IMPERIAL_FORCES.keySet().stream().anyMatch(plain::startsWith);
    }

    private static String plain(String unit) {
        return SIGNS_BETWEEN_FACTORS.matcher(unit).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
