package org.jointcheck.result;

import java.util.List;

/**
 * What an item was checked as.
 *
 * @param title of its type
 * @param caveats what holds for every item of the type, such as what is not checked
 */
public record Basis(String title, String code, List<String> caveats) {
    /** For an item that could not be read. */
    public static final Basis NONE = new Basis("", "", List.of());
}
