package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.drawing.Figure;
import org.jointcheck.report.Voice;
import org.jspecify.annotations.Nullable;

/** Sets rows one below the other, and turns the page where they do not fit. */
final class Flow {
    static final double LEFT = 53;
    static final double WIDTH = Figure.MOST_WIDTH + 2 * Row.INSET;

    private static final double TOP = 792;
    private static final double BOTTOM = 43;

    /** A row that is taller than this, or a group of half that, may be split between pages. */
    private static final double MOST_KEPT = 420;

    private static final double LABEL_WIDTH = 108;

    private final Book book;
    private final Voice voice;

    /** Rows that wait for the one that they must share a page with. */
    private final List<Row> held = new ArrayList<>();

    private @Nullable Row tableHeader;
    private double y = TOP;

    /** Takes the rows in place of the page while they are only measured. */
    private @Nullable List<Row> rehearsed;

    Flow(Book book, Voice voice) {
        this.book = book;
        this.voice = voice;
    }

    Voice voice() {
        return voice;
    }

    /** A text of the program or the rules, in the report's language. */
    Text said(String english, Style style) {
        return Text.of(voice.say(english), style);
    }

    /** What is left of the page. */
    double room() {
        return y - BOTTOM - height(held);
    }

    /** The rows that {@code writer} adds, without setting them. */
    List<Row> rehearse(Runnable writer) {
        List<Row> rows = new ArrayList<>();
        rehearsed = rows;
        writer.run();
        release();
        rehearsed = null;
        return rows;
    }

    /** Sets rows that are known to fit. */
    void fill(List<Row> rows) {
        rows.forEach(this::place);
    }

    /** Starts a chapter on a new page. */
    void chapter(String title) {
        book.startChapter(title);
        y = TOP;
    }

    void heading(String english) {
        headingAsIs(voice.say(english));
    }

    void headingAsIs(String title) {
        hold(Row.of(Content.stack(Content.space(6), Text.of(title, Style.HEADING))));
    }

    /** A ruled row of a label and what it stands for. */
    void labelled(String label, Content content) {
        add(Row.of(List.of(LABEL_WIDTH, WIDTH - LABEL_WIDTH), List.of(Text.of(label, Style.LABEL), content))
                .padded(1)
                .withRule());
    }

    void startTable(Row header) {
        hold(header);
        tableHeader = header;
    }

    void endTable() {
        tableHeader = null;
    }

    /** Keeps a row on the page of the next one. */
    void hold(Row row) {
        held.add(row);
    }

    /** Sets the rows that wait, if no next one is to come. */
    void release() {
        add(List.of());
    }

    void add(Row row) {
        add(List.of(row));
    }

    /** Keeps rows on one page, unless they are too many for that. */
    void add(List<Row> rows) {
        if (rehearsed != null) {
            rehearsed.addAll(held);
            rehearsed.addAll(rows);
            held.clear();
            return;
        }
        double height = height(rows);
        double needed = height <= (rows.size() == 1 ? MOST_KEPT : MOST_KEPT / 2) ? height : MOST_KEPT / 4;
        if (y - height(held) - needed < BOTTOM) {
            turnPage();
        }
        List<Row> all = Stream.concat(held.stream(), rows.stream()).toList();
        held.clear();
        for (Row row : all) {
            pour(row);
        }
    }

    private void pour(Row whole) {
        Row rest = whole;
        if (y - rest.height() < BOTTOM && rest.height() <= MOST_KEPT) {
            turnPage();
        }
        while (y - rest.height() < BOTTOM) {
            List<Row> parts = rest.splitAt(y - BOTTOM);
            place(parts.get(0));
            rest = parts.get(1);
            turnPage();
        }
        place(rest);
    }

    private void turnPage() {
        book.turnPage();
        y = TOP;
        if (tableHeader != null && !held.contains(tableHeader)) {
            place(tableHeader);
        }
    }

    private void place(Row row) {
        row.paint(book.canvas(), y);
        row.link().ifPresent(chapter -> book.link(y, row.height(), chapter));
        y -= row.height();
    }

    static double height(List<Row> rows) {
        return rows.stream().mapToDouble(Row::height).sum();
    }
}
