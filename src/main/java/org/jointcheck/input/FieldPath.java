package org.jointcheck.input;

/** The paths by which errors and assumptions name a field. */
public final class FieldPath {
    private FieldPath() {}

    /** Such as {@code angles.t}; the item's own fields have the empty group. */
    public static String of(String group, String name) {
        return group.isEmpty() ? name : group + "." + name;
    }

    /** The path of a field that stands beside the one at {@code path}. */
    public static String beside(String path, String name) {
        return path.substring(0, path.lastIndexOf('.') + 1) + name;
    }

    /** The last step of a path. */
    public static String name(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }
}
