package org.jointcheck.input;

import org.jspecify.annotations.Nullable;

/**
 * What is wrong with an input, and where.
 *
 * @param field its path, such as {@code chord.t} or {@code loads.2.N1}; empty where no field is meant
 * @param nameFault null unless the name of a section or a grade is refused
 */
public record InputError(
        Location location,
        String field,
        String message,
        @Nullable NameFault nameFault) {
    public InputError(Location location, String field, String message) {
        this(location, field, message, null);
    }

    @Override
    public String toString() {
        return location + ": " + (field.isEmpty() ? "" : field + ": ") + message;
    }
}
