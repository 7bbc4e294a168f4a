package org.jointcheck.report.pdf;

import java.util.List;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Mark.Anchor;
import org.jointcheck.drawing.Point;
import org.jointcheck.report.Voice;

/** Sketches and diagrams with their captions. */
final class Pictures {
    /** Below this share of its size, the lettering of a figure cannot be read. */
    private static final double LEAST_SHARE = 0.68;

    private Pictures() {}

    static Content of(Figure figure, Voice voice) {
        return reduced(figure, Double.POSITIVE_INFINITY, voice);
    }

    /** Reduced towards a height if it is taller; it then states no scale. */
    static Content reduced(Figure figure, double height, Voice voice) {
        double share = Math.max(LEAST_SHARE, Math.min(1, height / figure.height()));
        Content drawing = width -> List.of(new Content.Strip(
                share * figure.height(),
                (canvas, left, top) -> canvas.draw(
                        figure,
                        Point.at(left + (width - share * figure.width()) / 2, top - share * figure.height()),
                        share,
                        voice::label)));
        String scale = share < 1 ? "reduced, dimensions in mm" : "scale " + figure.scale() + ", dimensions in mm";
        String caption = voice.say(figure.title()) + (figure.scale().isEmpty() ? "" : ", " + voice.say(scale));
        return Content.stack(drawing, Text.of(caption, Style.NOTE).aligned(Anchor.MIDDLE));
    }
}
