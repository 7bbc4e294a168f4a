package org.jointcheck.input;

/**
 * The fields of a part, and where they stand.
 *
 * @param group such as {@code beam}; empty for the item's own fields
 */
public record Placed<T>(T fields, String group) {
    /** What comes before the name of one of its fields in a path. */
    public String prefix() {
        return FieldPath.of(group, "");
    }
}
