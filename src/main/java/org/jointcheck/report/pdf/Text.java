package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.drawing.Mark.Anchor;
import org.jointcheck.drawing.Point;
import org.jointcheck.text.Markup;

/** A paragraph of styled text, wrapped to its cell. */
record Text(List<Span> spans, Anchor alignment) implements Content {
    static final Text EMPTY = new Text(List.of(), Anchor.START);

    private static final double LEADING = 1.38;
    private static final double MOST_UNBROKEN = 150;
    private static final String BREAKS_AFTER = "·/,-_\\";

    static Text of(String plain, Style style) {
        return EMPTY.then(plain, style);
    }

    static Text marked(String markup, Style style) {
        return EMPTY.thenMarked(markup, style);
    }

    Text then(String plain, Style style) {
        return plain.isEmpty() ? this : with(Stream.of(new Span(plain, style, Markup.Level.BASE)));
    }

    Text thenMarked(String markup, Style style) {
        return with(Markup.runs(markup).stream().map(run -> new Span(run.text(), style, run.level())));
    }

    Text then(Text more) {
        return with(more.spans.stream());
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

    private Text with(Stream<Span> more) {
        return new Text(Stream.concat(spans.stream(), more).toList(), alignment);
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
                                .map(span -> new Span(span.text().replace(' ', '\u00A0'), span.style(), span.level()))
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
        double size =
                spans.stream().mapToDouble(span -> span.style().size()).max().orElse(0);
        return lines(width).stream()
                .map(line -> new Strip(
                        LEADING * size,
                        (canvas, left, top) -> canvas.write(
                                line, Point.at(left + alignment.share() * (width - Span.width(line)), top - size), 0)))
                .toList();
    }

    private List<List<Span>> lines(double width) {
        if (width() <= width) {
            return spans.isEmpty() ? List.of() : List.of(spans);
        }
        String text = spans.stream().map(Span::text).collect(Collectors.joining());
        double[] widths = spans.stream()
                .flatMapToDouble(
                        span -> IntStream.range(0, span.text().length()).mapToDouble(span::width))
                .toArray();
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
