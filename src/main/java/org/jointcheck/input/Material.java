package org.jointcheck.input;

import org.jspecify.annotations.Nullable;

/**
 * The steel of a part, with the strengths that were taken for it, in N/mm².
 *
 * @param part the path of its fields; empty for the item itself
 * @param grade empty where only strengths were given
 */
public record Material(
        String part, String grade, double fy, @Nullable Double fu) {}
