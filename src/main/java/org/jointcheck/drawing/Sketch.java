package org.jointcheck.drawing;

import java.util.ArrayList;
import java.util.List;

/** Views side by side, at the largest round scale at which they fit a page. Their y = 0 lies on one line. */
public final class Sketch {
    private static final double POINTS_PER_MM = 72 / 25.4;
    private static final double MOST_HEIGHT = 250;
    private static final double GAP = 20;
    private static final double CAPTION = 13;
    private static final List<Integer> SCALES =
            List.of(1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 75, 100, 150, 200, 500, 1000);

    private final String title;
    private final List<View> views = new ArrayList<>();

    public Sketch(String title) {
        this.title = title;
    }

    /** Adds a view to the right of the others. */
    public View view(String caption) {
        View view = new View(caption);
        views.add(view);
        return view;
    }

    public Figure figure() {
        // Lettering that fits takes at most a page, so the rest of the full size is shapes: a bound that spares most
        // tries.
        Figure fullSize = atScale(1);
        double least = Math.max(fullSize.width() / Figure.MOST_WIDTH, fullSize.height() / MOST_HEIGHT) - 1;
        return SCALES.stream()
                .filter(scale -> scale >= least)
                .map(this::atScale)
                .filter(figure -> figure.width() <= Figure.MOST_WIDTH && figure.height() <= MOST_HEIGHT)
                .findFirst()
                .orElseGet(() -> atScale(SCALES.get(SCALES.size() - 1)));
    }

    private Figure atScale(int scale) {
        List<Mark> marks = new ArrayList<>();
        List<Mark> captions = new ArrayList<>();
        double left = 0;
        for (View view : views) {
            List<Mark> drawn = view.draw(POINTS_PER_MM / scale);
            Box box = Box.of(drawn);
            double width = Math.max(box.width(), Mark.Text.width(view.title()));
            double shift = left + (width - box.width()) / 2 - box.left();
            drawn.forEach(mark -> marks.add(mark.moved(shift, 0)));
            captions.add(new Mark.Text(Point.at(left + width / 2, 0), view.title(), Mark.Anchor.MIDDLE, 0, Pen.AXIS));
            left += width + GAP;
        }
        double baseline = Box.of(marks).bottom() - CAPTION;
        captions.forEach(caption -> marks.add(caption.moved(0, baseline)));
        return Figure.around(title, "1:" + scale, marks);
    }
}
