package org.jointcheck.unit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The units that an input may use in place of ours. A spelling is in lower case, with no sign between its factors. */
public final class Spellings {
    private static final Map<String, BigDecimal> IMPERIAL_LENGTHS = table("ft=304.8 in=25.4");
    private static final Map<String, BigDecimal> IMPERIAL_FORCES =
            table("kip,kips=4.4482216152605 lb,lbf=4.4482216152605e-3");
    private static final Map<Unit, Map<String, BigDecimal>> FACTORS =
            Arrays.stream(Unit.values()).collect(Collectors.toUnmodifiableMap(Function.identity(), Spellings::of));

    private Spellings() {}

    /** What turns a number in a spelt unit into the wanted one; empty if that is unknown or of another kind. */
    public static Optional<BigDecimal> factor(String spelling, Unit wanted) {
        return Optional.ofNullable(FACTORS.getOrDefault(wanted, Map.of()).get(spelling));
    }

    /** For a length, a force or a moment; a moment goes by its force. */
    public static boolean isImperial(String spelling) {
        return IMPERIAL_LENGTHS.containsKey(spelling)
                || IMPERIAL_FORCES.keySet().stream().anyMatch(spelling::startsWith);
    }

    private static Map<String, BigDecimal> of(Unit unit) {
        return switch (unit) {
            case NONE -> table("-,1=1 %=0.01");
            case LENGTH -> both(table("mm=1 cm=10 dm=100 m=1000"), IMPERIAL_LENGTHS);
            case AREA -> table("mm2=1 cm2=100 m2=1e6");
            case MODULUS -> table("mm3=1 cm3=1e3 m3=1e9");
            case INERTIA -> table("mm4=1 cm4=1e4 m4=1e12");
            case WARPING -> table("mm6=1 cm6=1e6 m6=1e18");
            case FORCE -> both(table("kn=1 n=1e-3 dan=0.01 mn=1000 kgf=0.00980665 tonf=9.80665"), IMPERIAL_FORCES);
            case MOMENT -> moments(of(Unit.FORCE), of(Unit.LENGTH));
            case LINE_LOAD, FORCE_PER_LENGTH -> table("kn/m,n/mm=1 kn/cm=100 n/m=1e-3");
            case STRESS -> table("n/mm2,mpa,mn/m2=1 kn/cm2=10 kn/m2=1e-3");
            case BEDDING -> table("n/mm3=1 kn/m3=1e-6 mn/m3=1e-3");
            case ANGLE -> table("°,deg,degrees,grad=1 rad=57.29577951308232");
            case ROTATION -> table("mrad=1 rad=1e3");
            case ROTATIONAL_STIFFNESS -> table("knm/rad=1 mnm/rad,knm/mrad=1e3 nmm/rad=1e-6");
            case PERCENT -> table("%=1");
        };
    }

    private static Map<String, BigDecimal> moments(Map<String, BigDecimal> forces, Map<String, BigDecimal> lengths) {
        Map<String, BigDecimal> moments = new HashMap<>();
        forces.forEach((force, kN) -> lengths.forEach((length, mm) ->
                moments.put(force + length, kN.multiply(mm).divide(BigDecimal.valueOf(Unit.MM_PER_M)))));
        return moments;
    }

    private static Map<String, BigDecimal> both(Map<String, BigDecimal> metric, Map<String, BigDecimal> imperial) {
        return Stream.concat(metric.entrySet().stream(), imperial.entrySet().stream())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static Map<String, BigDecimal> table(String entries) {
        Map<String, BigDecimal> table = new HashMap<>();
        for (String entry : entries.split(" ", -1)) {
            String[] sides = entry.split("=", -1);
            for (String spelling : sides[0].split(",", -1)) {
                table.put(spelling, new BigDecimal(sides[1]));
            }
        }
        return table;
    }
}
