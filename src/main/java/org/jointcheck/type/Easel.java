package org.jointcheck.type;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jointcheck.drawing.Chart;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Sketch;
import org.jointcheck.drawing.View;
import org.jspecify.annotations.Nullable;

/** Collects the figures that a sketch file draws. */
public final class Easel {
    private final List<Supplier<Figure>> figures = new ArrayList<>();
    private @Nullable Sketch sketch;
    private @Nullable View view;
    private @Nullable Chart chart;

    Easel() {}

    void start(Sketch next) {
        figures.add(next::figure);
        sketch = next;
        view = null;
    }

    public void start(Chart next) {
        figures.add(next::figure);
        chart = next;
    }

    /** Adds a view to the present figure, to the right of the others. */
    public View newView(String caption) {
        view = required(sketch, "figure").view(caption);
        return view;
    }

    public View view() {
        return required(view, "view");
    }

    Chart chart() {
        return required(chart, "chart");
    }

    private static <T> T required(@Nullable T surface, String call) {
        if (surface == null) {
            throw new IllegalArgumentException("start with " + call + "(…)");
        }
        return surface;
    }

    List<Figure> figures() {
        return figures.stream().map(Supplier::get).toList();
    }
}
