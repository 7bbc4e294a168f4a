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

    /** A finding that is only a statement. */
    record None() implements Measure {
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
            if (demand == null) {
                return "resistance " + unit.format(resistance);
            }
            boolean holds = Tolerance.atMost(demand, resistance);
            int digits = holds ? 4 : Numbers.digitsToTellApart(demand, resistance);
            return unit.label(Numbers.significant(demand, digits))
                    + (holds ? " ≤ " : " > ")
                    + unit.label(Numbers.significant(resistance, digits));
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
            int digits = Math.max(digitsAgainst(min), digitsAgainst(max));
            String bounds = bounds(digits);
            if (value == null) {
                return bounds.isEmpty() ? "" : subject + " must be " + bounds;
            }
            return subject + " = " + unit.label(Numbers.significant(value, digits))
                    + (bounds.isEmpty() ? "" : ", limit: " + bounds);
        }

        private int digitsAgainst(@Nullable Double bound) {
            return Numbers.digitsToTellApart(value == null ? 0 : value, value == null || bound == null ? 0 : bound);
        }

        private String bounds(int digits) {
            if (max == null) {
                return min == null ? "" : "at least " + unit.label(Numbers.significant(min, digits));
            }
            String upper = unit.label(Numbers.significant(max, digits));
            return min == null ? "at most " + upper : Numbers.significant(min, digits) + " to " + upper;
        }
    }
}
