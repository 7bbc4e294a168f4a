package org.jointcheck.formula;

import java.util.Arrays;
import java.util.Optional;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Tolerance;

/** The functions of the formula language. Angles are in degrees; {@code StrictMath} gives the same bits everywhere. */
public enum Builtin {
    ABS("abs", 1, 1),
    SQRT("sqrt", 1, 1),
    SIN("sin", 1, 1),
    COS("cos", 1, 1),
    TAN("tan", 1, 1),
    ASIN("asin", 1, 1),
    ATAN("atan", 1, 1),
    RADIANS("radians", 1, 1),
    LN("ln", 1, 1),
    EXP("exp", 1, 1),
    FLOOR("floor", 1, 1),
    CEIL("ceil", 1, 1),
    GIVEN("given", 1, 1),
    MIN("min", 2, Integer.MAX_VALUE),
    MAX("max", 2, Integer.MAX_VALUE),
    /** Like {@code min}, but an absent argument drops out. */
    LEAST("least", 2, Integer.MAX_VALUE),
    GREATEST("greatest", 2, Integer.MAX_VALUE),
    /** A demand over a resistance that may be 0: then 0 without a demand, and unlimited with one. */
    RATIO("ratio", 2, 2);

    private static final double RIGHT_ANGLE = 90;

    private final String written;
    private final int fewestArguments;
    private final int mostArguments;

    Builtin(String written, int fewestArguments, int mostArguments) {
        this.written = written;
        this.fewestArguments = fewestArguments;
        this.mostArguments = mostArguments;
    }

    public static Optional<Builtin> named(String name) {
        return Arrays.stream(values())
                .filter(function -> function.written.equals(name))
                .findFirst();
    }

    public String written() {
        return written;
    }

    public boolean accepts(int arguments) {
        return arguments >= fewestArguments && arguments <= mostArguments;
    }

    public double apply(double x) {
        double result = switch (this) {
            case ABS -> Math.abs(x);
            case SQRT -> Math.sqrt(x);
            case SIN -> StrictMath.sin(Math.toRadians(x));
            case COS -> x == RIGHT_ANGLE ? 0 : StrictMath.cos(Math.toRadians(x));
            case TAN -> StrictMath.tan(Math.toRadians(x));
            case ASIN -> Math.toDegrees(StrictMath.asin(x));
            case ATAN -> Math.toDegrees(StrictMath.atan(x));
            case RADIANS -> Math.toRadians(x);
            case LN -> StrictMath.log(x);
            case EXP -> StrictMath.exp(x);
            case FLOOR -> Tolerance.equal(x, Math.rint(x)) ? Math.rint(x) : Math.floor(x);
            case CEIL -> Tolerance.equal(x, Math.rint(x)) ? Math.rint(x) : Math.ceil(x);
            case GIVEN -> Values.of(!Values.isAbsent(x));
            case MIN, MAX, LEAST, GREATEST, RATIO -> throw new IllegalStateException(written + " takes two");
        };
        if (!Double.isFinite(result) && !Values.isAbsent(x) && (Double.isNaN(result) || Double.isFinite(x))) {
            throw Values.notFinite(written + "(" + Numbers.brief(x) + ")");
        }
        return result;
    }

    /** Applies a function of two or more arguments to the result so far and the next argument. */
    public double combine(double x, double y) {
        return switch (this) {
            case MIN -> Math.min(x, y);
            case MAX -> Math.max(x, y);
            case LEAST -> Values.isAbsent(x) || y < x ? y : x;
            case GREATEST -> Values.isAbsent(x) || y > x ? y : x;
            case RATIO ->
                y <= 0 && !Values.isAbsent(x) ? (x == 0 ? 0 : Double.POSITIVE_INFINITY) : Operator.DIVIDE.apply(x, y);
            default -> throw new IllegalStateException(written + " takes one");
        };
    }
}
