package org.jointcheck.input;

/** The paths by which errors and assumptions name a field. */
public final class FieldPath {
    private FieldPath() {}

    /** Such as {@code angles.t}; the item's own fields have the empty group. */
    public static String of(String group, String name) {
        return group.isEmpty() ? name : group + "." + name;
    }
}
