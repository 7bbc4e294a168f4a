package org.jointcheck.family;

import org.jspecify.annotations.Nullable;

/** One load combination of an item's input. */
public interface LoadInput {
    /** The meaning of the field {@code name}. */
    String NAME = "Name of the load combination; LC1, LC2, … by position if absent";

    @Nullable
    String name();
}
