package org.jointcheck.input;

import java.util.List;
import java.util.Map;

/**
 * What a file says about a frame model.
 *
 * @param sections rows of a name, and the section and the grade that it stands for
 * @param annexes those that its details name in a column
 * @param hasTable whether it has a table or a list of either, even an empty one
 * @param hasItems whether the file has more to it, which is read like any other input
 */
public record Schedule(
        List<Entry> details, List<Node.Group> sections, List<Node.Scalar> annexes, boolean hasTable, boolean hasItems) {
    public static final String NAME = "detail";
    public static final String MATCH = "match.";
    public static final String CAPPED = "capped";
    public static final List<String> SECTION_COLUMNS = List.of("name", "section", "grade");

    /**
     * One detail.
     *
     * @param directions the {@linkplain #isDirection cells} that say where and how it applies, under names in lower case
     * @param item its other fields
     * @param cells all that it says, under the headers of a table, for writing it again
     */
    public record Entry(String name, Map<String, Node.Scalar> directions, InputItem item, Map<String, String> cells) {

        /** Whether it says nothing but where it applies. */
        public boolean isBlank() {
            return cells.keySet().stream()
                    .allMatch(header -> Remarks.isNote(header)
                            || header.equalsIgnoreCase("annex")
                            || (isDirection(header) && !header.equalsIgnoreCase(CAPPED)));
        }
    }

    /** Whether a column or key is about the detail itself, and so is no field of its items. */
    public static boolean isDirection(String name) {
        return name.equalsIgnoreCase(NAME)
                || name.equalsIgnoreCase(CAPPED)
                || name.regionMatches(true, 0, MATCH, 0, MATCH.length());
    }

    /** Whether a column is one that {@code joints} fills for the reader's information. */
    public static boolean isTally(String header) {
        return header.matches("#(count|connections|max .*)");
    }
}
