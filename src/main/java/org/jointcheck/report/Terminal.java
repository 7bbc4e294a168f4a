package org.jointcheck.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;

/** Writes lines for a terminal: wrapped, coloured if asked, and with no control character of a user's text let through. */
public final class Terminal {
    private static final int WIDTH = 116;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]");

    public enum Ink {
        PLAIN("0"),
        BOLD("1"),
        FAINT("2"),
        RED("1;31"),
        GREEN("32"),
        YELLOW("33"),
        MAGENTA("35");

        private final String code;

        Ink(String code) {
            this.code = code;
        }

        public static Ink of(Verdict verdict) {
            return switch (verdict) {
                case PASS -> GREEN;
                case NEEDS_APPROVAL, INCOMPLETE -> YELLOW;
                case NOT_COVERED -> MAGENTA;
                case FAIL, INVALID -> RED;
            };
        }

        public static Ink of(Status status) {
            return switch (status) {
                case INFO -> PLAIN;
                case PASS -> GREEN;
                case WARNING, NOT_CHECKED -> YELLOW;
                case OUTSIDE -> MAGENTA;
                case FAIL -> RED;
            };
        }
    }

    /** A piece of a line. */
    public record Span(String text, Ink ink) {
        public static Span plain(String text) {
            return new Span(text, Ink.PLAIN);
        }
    }

    private final PrintWriter out;
    private final boolean colour;

    public Terminal(OutputStream out, boolean colour) {
        this.out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        this.colour = colour;
    }

    /** A text that cannot move the cursor, change the colour or start a line of its own. */
    public static String harmless(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    public void line(String text) {
        line(Span.plain(text));
    }

    public void line(Span... spans) {
        StringBuilder line = new StringBuilder();
        for (Span span : spans) {
            boolean inked = colour && span.ink() != Ink.PLAIN;
            line.append(
                    inked
                            ? "\033[" + span.ink().code + "m" + harmless(span.text()) + "\033[0m"
                            : harmless(span.text()));
        }
        out.append(line.toString().stripTrailing()).append('\n');
    }

    /** A paragraph whose lines after the first are indented as far as its label reaches. */
    public void hanging(Span label, Span text) {
        int indent = label.text().length();
        Span lead = label;
        for (String line : wrap(text.text(), Math.max(WIDTH - indent, WIDTH / 2))) {
            line(lead, new Span(line, text.ink()));
            lead = Span.plain(" ".repeat(indent));
        }
    }

    public void indented(int indent, Span text) {
        hanging(Span.plain(" ".repeat(indent)), text);
    }

    /** Rows in columns that are as wide as their widest cell. */
    public void table(List<List<Span>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(
                        widths[i], Math.min(WIDTH / 2, row.get(i).text().length()))));
        for (List<Span> row : rows) {
            line(IntStream.range(0, row.size())
                    .mapToObj(i -> new Span(
                            i == row.size() - 1
                                    ? row.get(i).text()
                                    : pad(row.get(i).text(), widths[i]) + "  ",
                            row.get(i).ink()))
                    .toArray(Span[]::new));
        }
    }

    public static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    private static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (text.length() - start > width) {
            int space = text.lastIndexOf(' ', start + width);
            int end = space > start ? space : text.indexOf(' ', start + width);
            if (end < 0) {
                break;
            }
            lines.add(text.substring(start, end));
            start = end + 1;
        }
        lines.add(text.substring(start));
        return lines;
    }

    /** Writes out what is buffered. */
    public void flush() throws IOException {
        if (out.checkError()) {
            throw new IOException("the output could not be written");
        }
    }
}
