package org.jointcheck.formula;

import java.util.List;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Tolerance;

/** The infix operators. True is 1 and false is 0; an absent operand makes the result absent, unless the other settles it. */
public enum Operator {
    PLUS("+", " + "),
    MINUS("-", " − "),
    TIMES("*", "·"),
    DIVIDE("/", "/"),
    POWER("^", "^"),
    AT_MOST("<=", " ≤ "),
    AT_LEAST(">=", " ≥ "),
    BELOW("<", " < "),
    ABOVE(">", " > "),
    EQUAL("==", " = "),
    UNEQUAL("!=", " ≠ "),
    AND("and", " and "),
    OR("or", " or ");

    static final List<Operator> COMPARISONS = List.of(AT_MOST, AT_LEAST, BELOW, ABOVE, EQUAL, UNEQUAL);

    private final String written;
    private final String printed;

    Operator(String written, String printed) {
        this.written = written;
        this.printed = printed;
    }

    String written() {
        return written;
    }

    String printed() {
        return printed;
    }

    public boolean yieldsTruth() {
        return switch (this) {
            case PLUS, MINUS, TIMES, DIVIDE, POWER -> false;
            default -> true;
        };
    }

    public boolean isLogical() {
        return this == AND || this == OR;
    }

    /** Whether one side of an {@code and} or an {@code or} gives the answer alone. */
    public boolean isSettledBy(double side) {
        return this == AND ? side == 0 : this == OR && Values.isTrue(side);
    }

    /** Plain arithmetic that ends in a number is nearly all the work, and takes the short way. */
    public double apply(double left, double right) {
        double result = arithmetic(left, right);
        return Double.isFinite(result) ? result : applyWithCare(left, right);
    }

    /** The same for many numbers; a side with a single number has it throughout. */
    void applyToAll(double[] left, double[] right, double[] results) {
        int leftStep = left.length == 1 ? 0 : 1;
        int rightStep = right.length == 1 ? 0 : 1;
        for (int i = 0; i < results.length; i++) {
            results[i] = apply(left[i * leftStep], right[i * rightStep]);
        }
    }

    /** Absent for the other operators. */
    private double arithmetic(double left, double right) {
        if (this == TIMES) {
            return left * right;
        } else if (this == DIVIDE) {
            return left / right;
        }
        return this == PLUS ? left + right : this == MINUS ? left - right : Values.ABSENT;
    }

    private double applyWithCare(double left, double right) {
        if (isSettledBy(left) || isSettledBy(right)) {
            return Values.of(this == OR);
        }
        if (Values.isAbsent(left) || Values.isAbsent(right)) {
            return Values.ABSENT;
        }
        double result = switch (this) {
            case PLUS, MINUS, TIMES, DIVIDE -> arithmetic(left, right);
            case POWER -> right == 2 ? left * left : StrictMath.pow(left, right);
            case AT_MOST -> Values.of(Tolerance.atMost(left, right));
            case AT_LEAST -> Values.of(Tolerance.atMost(right, left));
            case BELOW -> Values.of(!Tolerance.atMost(right, left));
            case ABOVE -> Values.of(!Tolerance.atMost(left, right));
            case EQUAL -> Values.of(Tolerance.equal(left, right));
            case UNEQUAL -> Values.of(!Tolerance.equal(left, right));
            case AND -> Values.of(left != 0 && right != 0);
            case OR -> Values.of(left != 0 || right != 0);
        };
        if (!Double.isFinite(result) && (Double.isNaN(result) || (Double.isFinite(left) && Double.isFinite(right)))) {
            throw Values.notFinite(Numbers.brief(left) + printed + Numbers.brief(right));
        }
        return result;
    }
}
