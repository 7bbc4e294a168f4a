package org.jointcheck.report.pdf;

import java.util.List;
import org.jointcheck.text.Markup;

/** Printable text in one style and on one level. */
record Span(String text, Style style, Markup.Level level) {
    Span {
        text = style.face().printable(text);
    }

    double size() {
        return style.size() * level.scale();
    }

    double width(int index) {
        return style.face().width(text.charAt(index)) * size();
    }

    double width() {
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += width(i);
        }
        return width;
    }

    static double width(List<Span> line) {
        double width = 0;
        for (Span span : line) {
            width += span.width();
        }
        return width;
    }
}
