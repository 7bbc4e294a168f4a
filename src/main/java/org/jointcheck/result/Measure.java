package org.jointcheck.result;

import java.util.OptionalDouble;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The figures of a finding, in the unit that it names. */
public sealed interface Measure {
    Measure NONE = new None();

    /** The figures in words, such as {@code 212.1 kN > 108.9 kN}; {@code subject} is what a limit applies to. */
    String describe(String subject);

    Unit unit();

    /** The demand or the value, with as many digits as tell it from its bound; empty if there is none. */
    String actual();

    /** The resistance or the limits, to go with {@link #actual}; empty if there are none. */
    String bound();

    /** A finding that is only a statement. */
    record None() implements Measure {
        @Override
        public Unit unit() {
            return Unit.NONE;
        }

        @Override
        public String actual() {
            return "";
        }

        @Override
        public String bound() {
            return "";
        }

        @Override
        public String describe(String subject) {
            return "";
        }
    }

    /**
     * A resistance check. An interaction has its sum as demand, and the resistance 1.
     *
     * @param demand null without a load
     */
    record Resistance(@Nullable Double demand, double resistance, Unit unit) implements Measure {
        /** Empty without a demand, and for a resistance of 0. */
        public OptionalDouble utilisation() {
            return demand == null || resistance == 0 ? OptionalDouble.empty() : OptionalDouble.of(demand / resistance);
        }

        @Override
        public String describe(String subject) {
            return demand == null
                    ? "resistance " + bound()
                    : actual() + (Tolerance.atMost(demand, resistance) ? " ≤ " : " > ") + bound();
        }

        @Override
        public String actual() {
            return demand == null ? "" : written(demand);
        }

        @Override
        public String bound() {
            return written(resistance);
        }

        private String written(double figure) {
            return demand == null || Tolerance.atMost(demand, resistance)
                    ? unit.format(figure)
                    : unit.label(Numbers.significant(figure, Numbers.digitsToTellApart(demand, resistance)));
        }
    }

    /** A limit check, or a bare value. A figure is null where it is not known or there is no such bound. */
    record Limit(
            @Nullable Double value,
            @Nullable Double min,
            @Nullable Double max,
            Unit unit) implements Measure {
        @Override
        public String describe(String subject) {
            String bounds = bound();
            if (value == null) {
                return bounds.isEmpty() ? "" : subject + " must be " + bounds;
            }
            return subject + " = " + actual() + (bounds.isEmpty() ? "" : ", limit: " + bounds);
        }

        @Override
        public String actual() {
            return value == null ? "" : unit.label(Numbers.significant(value, digits()));
        }

        private int digits() {
            return Math.max(digitsAgainst(min), digitsAgainst(max));
        }

        private int digitsAgainst(@Nullable Double bound) {
            return Numbers.digitsToTellApart(value == null ? 0 : value, value == null || bound == null ? 0 : bound);
        }

        @Override
        public String bound() {
            int digits = digits();
            if (max == null) {
                return min == null ? "" : "at least " + unit.label(Numbers.significant(min, digits));
            }
            String upper = unit.label(Numbers.significant(max, digits));
            return min == null ? "at most " + upper : Numbers.significant(min, digits) + " to " + upper;
        }
    }
}
