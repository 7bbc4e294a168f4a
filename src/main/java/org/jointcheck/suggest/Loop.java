package org.jointcheck.suggest;

import java.util.List;
import java.util.function.Function;

/**
 * One loop of a search.
 *
 * @param values for the design as the outer loops have left it
 * @param dependent whether those values rest on other free fields, so that the loop must lie within theirs
 * @param steady whether every figure of a finding moves one way only while the loop runs
 */
record Loop(String field, Function<Design, List<String>> values, boolean dependent, boolean steady) {
    static Loop over(String field, List<String> values) {
        return new Loop(field, design -> values, false, false);
    }

    /** Over thicknesses or throats that rise. */
    static Loop rising(String field, List<String> values) {
        return new Loop(field, design -> values, false, true);
    }

    /** Over one value that follows from the outer loops, or over rising ones that do. */
    static Loop following(String field, Function<Design, List<String>> values) {
        return new Loop(field, values, true, true);
    }
}
