package org.jointcheck.input.table;

import java.util.regex.Pattern;

/** The sign before the decimals in a table's numbers. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char decimal;
    private final Pattern number;

    DecimalMark(char decimal, char grouping) {
        this.decimal = decimal;
        String whole = "\\d+|[1-9]\\d{0,2}([" + grouping + " '’])\\d{3}(?:\\1\\d{3})*+";
        this.number = Pattern.compile(
                "[-+]?(?:(?:" + whole + ")(?:[" + decimal + "]\\d*)?|[" + decimal + "]\\d+)(?:[eE][-+]?\\d+)?");
    }

    /** Whether a text is a number if this is the decimal mark. */
    boolean fits(String text) {
        return number.matcher(text).matches();
    }

    /** A number that {@link #fits}, with a decimal point and without grouping. */
    String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == decimal) {
                plain.append('.');
            } else if (".,' ’".indexOf(c) < 0) {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    /** A plain number with this mark, and with other than three decimals, which could be taken for thousands. */
    String written(String plain) {
        return (plain.matches(".*\\.\\d{3}") ? plain + "0" : plain).replace('.', decimal);
    }
}
