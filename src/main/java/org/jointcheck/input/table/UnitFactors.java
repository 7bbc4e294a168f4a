package org.jointcheck.input.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jointcheck.unit.Unit;

/** The units that a table may use in place of a field's own. */
final class UnitFactors {

    private static final Pattern SIGNS_BETWEEN_FACTORS = Pattern.compile("(?<=\\p{L})[-·*. ^]+(?=\\w)|\\s");

    private UnitFactors() {}

    /** What turns a number in a written unit into the wanted one; empty if that is of another kind. */
    static Optional<BigDecimal> from(String written, Unit wanted) {
        String plain = Normalizer.normalize(written, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        String start = SIGNS_BETWEEN_FACTORS.matcher(plain).replaceAll("") + "=";
        return Arrays.stream(factors(wanted).split(" ", -1))
                .filter(entry -> entry.startsWith(start))
                .findFirst()
                .map(entry -> new BigDecimal(entry.substring(start.length())));
    }

    static boolean isUnit(String written) {
        return Arrays.stream(Unit.values()).anyMatch(unit -> from(written, unit).isPresent());
    }

    private static String factors(Unit unit) {
        return switch (unit) {
            case NONE -> "-=1 1=1 %=0.01";
            case LENGTH -> "mm=1 cm=10 dm=100 m=1000";
            case AREA -> "mm2=1 cm2=100 m2=1e6";
            case MODULUS -> "mm3=1 cm3=1e3 m3=1e9";
            case INERTIA -> "mm4=1 cm4=1e4 m4=1e12";
            case WARPING -> "mm6=1 cm6=1e6 m6=1e18";
            case FORCE -> "kn=1 n=1e-3 dan=0.01 mn=1e3 kgf=0.00980665 tonf=9.80665 kip=4.4482216152605";
            case MOMENT ->
                "knm=1 kncm=0.01 knmm=1e-3 nm=1e-3 ncm=1e-5 nmm=1e-6 danm=0.01 mnm=1e3 kgfm=0.00980665 tonfm=9.80665"
                        + " kipft=1.3558179483314 kipin=0.1129848290276";
            case LINE_LOAD, FORCE_PER_LENGTH -> "kn/m=1 n/mm=1 kn/cm=100 n/m=1e-3";
            case STRESS -> "n/mm2=1 mpa=1 kn/cm2=10 mn/m2=1 kn/m2=1e-3";
            case BEDDING -> "n/mm3=1 kn/m3=1e-6 mn/m3=1e-3";
            case ANGLE -> "°=1 deg=1 degrees=1 grad=1 rad=57.29577951308232";
            case ROTATION -> "mrad=1 rad=1e3";
            case ROTATIONAL_STIFFNESS -> "knm/rad=1 mnm/rad=1e3 knm/mrad=1e3 nmm/rad=1e-6";
            case PERCENT -> "%=1";
        };
    }
}
