package org.jointcheck.engine;

import java.util.List;

/**
 * What a rule fears of an absent field.
 *
 * @param lacking the path of the field; the worst case counts only if the input lacks it
 * @param field the path of the field that takes the worst value, which is mostly the same one
 * @param choices that value as a user would write it; a later one stands in where the earlier cannot exist
 */
public record WorstCase(String lacking, String field, List<String> choices) {}
