package org.jointcheck.input.table.xlsx;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointcheck.text.Xml;

/** Text as a workbook stores it, in which {@code _x000D_} stands for a character (ECMA-376 Part 1, ST_Xstring). */
public final class EscapedText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern START_OF_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private EscapedText() {}

    /** What to store, so that a spreadsheet shows this very text. */
    public static String encode(String text) {
        return START_OF_ESCAPE.matcher(Xml.legal(text)).replaceAll("_x005F_");
    }

    static String decode(String stored) {
        if (!stored.contains("_x")) {
            return stored;
        }
        return ESCAPE.matcher(stored)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
