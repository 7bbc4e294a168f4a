package org.jointcheck.drawing;

import java.util.List;

/**
 * A finished sketch or diagram, the same for every writer. Its size is in points, and its origin is at the lower left.
 *
 * @param title plain text
 * @param scale such as {@code 1:10}, which holds when it is printed at its own size; empty for a diagram
 */
public record Figure(String title, String scale, double width, double height, List<Mark> marks) {
    /** What fits between the margins of an A4 page. */
    public static final double MOST_WIDTH = 500;

    static final double MARGIN = 3;

    static Figure around(String title, String scale, List<Mark> marks) {
        Box box = Box.of(marks);
        return new Figure(
                title,
                scale,
                box.width() + 2 * MARGIN,
                box.height() + 2 * MARGIN,
                marks.stream()
                        .map(mark -> mark.moved(MARGIN - box.left(), MARGIN - box.bottom()))
                        .toList());
    }
}
