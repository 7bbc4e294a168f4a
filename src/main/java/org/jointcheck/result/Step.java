package org.jointcheck.result;

/**
 * One line of a calculation: {@code symbol = formula = numbers = result}.
 *
 * @param symbol empty for a condition or a comparison
 * @param formula empty where it is just the result
 * @param numbers the formula with its numbers put in, in N and mm; empty where that would add nothing
 * @param condition the case that the formula is for, if it has several
 * @param meaning what the symbol stands for; may be empty, like {@code clause}
 */
public record Step(
        Kind kind,
        String symbol,
        String formula,
        String numbers,
        String result,
        String condition,
        String meaning,
        String clause) {
    public enum Kind {
        /** A quantity is worked out. */
        DEFINITION,
        /** Why the rule applies. */
        CONDITION,
        /** The comparison that decides. */
        COMPARISON
    }
}
