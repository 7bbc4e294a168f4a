package org.jointcheck.text;

import java.util.regex.Pattern;

/** Keeps a text a text in a CSV file. */
public final class CsvText {
    /** What a spreadsheet would take for the start of a formula. */
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\\t\\r]");

    private CsvText() {}

    public static String guarded(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** The text that was {@link #guarded}. */
    public static String unguarded(String text) {
        return text.startsWith("'") && guarded(text.substring(1)).equals(text) ? text.substring(1) : text;
    }
}
