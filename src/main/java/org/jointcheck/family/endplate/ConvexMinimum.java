package org.jointcheck.family.endplate;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The least value of a convex function, by golden sections. It never asks for a value on the border. */
final class ConvexMinimum {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** Narrows the interval to a millionth. */
    private static final int STEPS = 30;

    private ConvexMinimum() {}

    /** Over x ≥ 0, y ≥ 0 and x + y ≤ {@code side}. */
    static double overTriangle(DoubleBinaryOperator function, double side) {
        return upTo(x -> upTo(y -> function.applyAsDouble(x, y), side - x), side);
    }

    private static double upTo(DoubleUnaryOperator function, double end) {
        double low = 0;
        double high = end;
        double left = function.applyAsDouble(high - GOLDEN * end);
        double right = function.applyAsDouble(GOLDEN * end);
        for (int step = 0; step < STEPS; step++) {
            if (left < right) {
                high = low + GOLDEN * (high - low);
                right = left;
                left = function.applyAsDouble(high - GOLDEN * (high - low));
            } else {
                low = high - GOLDEN * (high - low);
                left = right;
                right = function.applyAsDouble(low + GOLDEN * (high - low));
            }
        }
        return Math.min(left, right);
    }
}
