package org.jointcheck.input;

/**
 * What is wrong with an input, and where.
 *
 * @param field its path, such as {@code chord.t} or {@code loads.2.N1}; empty where no field is meant
 */
public record InputError(Location location, String field, String message) {
    @Override
    public String toString() {
        return location + ": " + (field.isEmpty() ? "" : field + ": ") + message;
    }
}
