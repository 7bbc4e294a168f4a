package org.jointcheck.input.export;

import org.jointcheck.input.frame.Loading;

/**
 * What a row of forces is about.
 *
 * @param node empty if it names none
 * @param order see {@link Station#order}
 * @param sign −1 for a row whose forces act on the opposite face of the cut
 */
record RowKey(String member, String node, Loading loading, double order, int sign) {
    /** For a table whose rows stand in no meaningful order. */
    static final double UNORDERED = Double.NaN;

    RowKey(String member, String node, Loading loading, double order) {
        this(member, node, loading, order, 1);
    }
}
