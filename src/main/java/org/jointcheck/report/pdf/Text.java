package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jointcheck.drawing.Mark.Anchor;
import org.jointcheck.drawing.Point;
import org.jointcheck.text.Markup;

/** A paragraph of styled text, wrapped to its cell. */
record Text(List<Span> spans, Anchor alignment) implements Content {
    static final Text EMPTY = new Text(List.of(), Anchor.START);

    static final char UNBREAKING_SPACE = '\u00A0';

    private static final double LEADING = 1.38;
    private static final double MOST_UNBROKEN = 150;
    /** Between a figure and its unit, or after the sign of a standard or a clause. */
    private static final Pattern BINDING_SPACE = Pattern.compile("(?<=\\d) (mm|kN|N/mm|mrad)|(?<=§|\\bEN|\\bDIN) ");

    private static final String BREAKS_AFTER = "·/,-_\\";

    static Text of(String plain, Style style) {
        return EMPTY.then(plain, style);
    }

    static Text marked(String markup, Style style) {
        return EMPTY.thenMarked(markup, style);
    }

    Text then(String plain, Style style) {
        return plain.isEmpty() ? this : with(List.of(new Span(plain, style, Markup.Level.BASE)));
    }

    Text thenMarked(String markup, Style style) {
        List<Span> more = new ArrayList<>();
        for (Markup.Run run : Markup.runs(markup)) {
            more.add(new Span(run.text(), style, run.level()));
        }
        return with(more);
    }

    Text then(Text more) {
        return with(more.spans);
    }

    static Text joined(List<Text> texts, String separator) {
        List<Span> spans = new ArrayList<>();
        for (Text text : texts) {
            if (!spans.isEmpty()) {
                spans.add(new Span(separator, Style.LABEL, Markup.Level.BASE));
            }
            spans.addAll(text.spans);
        }
        return new Text(spans, Anchor.START);
    }

    private Text with(List<Span> more) {
        List<Span> all = new ArrayList<>(spans);
        all.addAll(more);
        return new Text(all, alignment);
    }

    Text aligned(Anchor other) {
        return new Text(spans, other);
    }

    /** The same text, moved to the next line as a whole if it is short. */
    Text unbroken() {
        return width() > MOST_UNBROKEN
                ? this
                : new Text(
                        spans.stream()
                                .map(span -> new Span(
                                        span.text().replace(' ', UNBREAKING_SPACE), span.style(), span.level()))
                                .toList(),
                        alignment);
    }

    Text right() {
        return aligned(Anchor.END);
    }

    double width() {
        return Span.width(spans);
    }

    /** The first line, with an ellipsis if there is more. */
    Text cutTo(double width) {
        if (width() <= width) {
            return this;
        }
        Style style = spans.get(0).style();
        return new Text(lines(width - style.size()).get(0), alignment).then("…", style);
    }

    @Override
    public List<Strip> strips(double width) {
        double size = size();
        List<Strip> strips = new ArrayList<>();
        for (List<Span> line : lines(width)) {
            double indent = alignment.share() * (width - Span.width(line));
            strips.add(new Strip(
                    LEADING * size, (canvas, left, top) -> canvas.write(line, Point.at(left + indent, top - size), 0)));
        }
        return strips;
    }

    private double size() {
        double largest = 0;
        for (Span span : spans) {
            largest = Math.max(largest, span.style().size());
        }
        return largest;
    }

    private List<List<Span>> lines(double width) {
        if (width() <= width) {
            return spans.isEmpty() ? List.of() : List.of(spans);
        }
        String text = spans.stream().map(Span::text).collect(Collectors.joining());
        double[] widths = new double[text.length()];
        int next = 0;
        for (Span span : spans) {
            for (int i = 0; i < span.text().length(); i++) {
                widths[next++] = span.width(i);
            }
        }
        List<List<Span>> lines = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = lineEnd(text, widths, start, width);
            lines.add(slice(start, end));
            start = end;
            while (start < text.length() && text.charAt(start) == ' ') {
                start++;
            }
        }
        return lines;
    }

    /** At a space if that leaves the line a third full, else after a sign such as a slash, else anywhere. */
    private static int lineEnd(String text, double[] widths, int start, double room) {
        int end = start + 1;
        for (double used = widths[start]; end < text.length() && used + widths[end] <= room; end++) {
            used += widths[end];
        }
        if (end == text.length()) {
            return end;
        }
        int space = text.lastIndexOf(' ', end);
        while (space > start
                && BINDING_SPACE
                        .matcher(text)
                        .useTransparentBounds(true)
                        .region(space, text.length())
                        .lookingAt()) {
            space = text.lastIndexOf(' ', space - 1);
        }
        if (space > start + (end - start) / 3) {
            return space;
        }
        for (int after = end; after > start + 1; after--) {
            if (text.charAt(after) == ' ' || BREAKS_AFTER.indexOf(text.charAt(after - 1)) >= 0) {
                return after;
            }
        }
        return end;
    }

    private List<Span> slice(int from, int to) {
        List<Span> slice = new ArrayList<>();
        int offset = 0;
        for (Span span : spans) {
            int start = Math.max(from - offset, 0);
            int end = Math.min(to - offset, span.text().length());
            if (start < end) {
                slice.add(new Span(span.text().substring(start, end), span.style(), span.level()));
            }
            offset += span.text().length();
        }
        return slice;
    }
}
