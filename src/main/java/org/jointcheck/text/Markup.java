package org.jointcheck.text;

import java.util.ArrayList;
import java.util.List;

/** Text with subscripts and exponents, written as in <code>t_{0}^{2}</code>. A backslash takes the next sign as it is. */
public final class Markup {
    /** The size of a subscript or an exponent, relative to its line. */
    public static final double SMALL = 0.72;

    public enum Level {
        BASE(0),
        SUBSCRIPT(-0.2),
        EXPONENT(0.36);

        private final double rise;

        Level(double rise) {
            this.rise = rise;
        }

        /** How far it stands above the baseline, in units of the line's font size. */
        public double rise() {
            return rise;
        }

        public double scale() {
            return this == BASE ? 1 : SMALL;
        }
    }

    /** A stretch of text on one level. */
    public record Run(String text, Level level) {}

    private Markup() {}

    /** A user's text, made safe to be part of a marked-up one. */
    public static String literal(String text) {
        return text.replace("\\", "\\\\").replace("{", "\\{").replace("}", "\\}");
    }

    public static List<Run> runs(String markup) {
        List<Run> runs = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Level level = Level.BASE;
        int next = 0;
        while (next < markup.length()) {
            char sign = markup.charAt(next++);
            if (sign == '\\' && next < markup.length()) {
                text.append(markup.charAt(next++));
            } else if (level == Level.BASE && (sign == '_' || sign == '^') && markup.startsWith("{", next)) {
                close(text, level, runs);
                level = sign == '_' ? Level.SUBSCRIPT : Level.EXPONENT;
                next++;
            } else if (level != Level.BASE && sign == '}') {
                close(text, level, runs);
                level = Level.BASE;
            } else {
                text.append(sign);
            }
        }
        close(text, level, runs);
        return runs;
    }

    private static void close(StringBuilder text, Level level, List<Run> runs) {
        if (!text.isEmpty()) {
            runs.add(new Run(text.toString(), level));
            text.setLength(0);
        }
    }
}
