package org.jointcheck.input.table;

import java.util.regex.Pattern;

/** Knows the dates that a spreadsheet writes into a CSV file, after it has taken a name such as 1.3 or 1-3 for one. */
final class WrittenDate {
    private static final String DAY = "(0?[1-9]|[12]\\d|3[01])";
    private static final String YEAR = "(19|20)\\d\\d";
    private static final String MONTH = "(Jan|Feb|Mar|Mär|Mrz|Apr|May|Mai|Jun|Jul|Aug|Sep|Oct|Okt|Nov|Dec|Dez)";
    private static final Pattern DATE = Pattern.compile(DAY + "(\\. ?|-)" + MONTH + "([-. ]+\\d{2,4})?|(" + DAY + "[./]"
            + DAY + "[./]" + YEAR + "|" + YEAR + "-\\d\\d-\\d\\d)([ T]\\d\\d?:[\\d:]+)?");

    private WrittenDate() {}

    static boolean is(String text) {
        return !text.isEmpty()
                && Character.isDigit(text.charAt(0))
                && DATE.matcher(text).matches();
    }
}
