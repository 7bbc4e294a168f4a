package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.List;

/** Something that fills a cell. It comes in strips, between which a page may end. */
@FunctionalInterface
interface Content {
    Content NONE = width -> List.of();

    @FunctionalInterface
    interface Painter {
        void paint(Canvas canvas, double left, double top);
    }

    record Strip(double height, Painter painter) {}

    List<Strip> strips(double width);

    /** One below the other. */
    static Content stack(List<? extends Content> contents) {
        return width -> {
            List<Strip> strips = new ArrayList<>();
            for (Content content : contents) {
                strips.addAll(content.strips(width));
            }
            return strips;
        };
    }

    static Content stack(Content... contents) {
        return stack(List.of(contents));
    }

    static Content space(double height) {
        return width -> List.of(new Strip(height, (canvas, left, top) -> {}));
    }
}
