package org.jointcheck.text;

/** Keeps a text a text in XML and HTML. */
public final class Xml {
    private Xml() {}

    /** Fit for content and for an attribute in double quotes. */
    public static String escape(String text) {
        return legal(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Replaces the characters that XML cannot hold, even escaped. */
    public static String legal(String text) {
        StringBuilder legal = new StringBuilder(text.length());
        text.codePoints().forEach(point -> legal.appendCodePoint(isLegal(point) ? point : '\uFFFD'));
        return legal.toString();
    }

    private static boolean isLegal(int point) {
        return point < ' '
                ? point == '\n' || point == '\t' || point == '\r'
                : Character.getType(point) != Character.SURROGATE && point != 0xFFFE && point != 0xFFFF;
    }
}
