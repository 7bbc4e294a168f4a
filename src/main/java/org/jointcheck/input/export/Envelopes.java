package org.jointcheck.input.export;

import java.util.regex.Pattern;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.input.table.Row;

/** The signs by which a row is known to come from an envelope, in any program's table. */
final class Envelopes {
    private static final Pattern MARK = Pattern.compile("(?i)(max|min)(imum)?\\.?|.*(>>|<<)");
    private static final Pattern NAME = Pattern.compile(
            "(?iu)(.*[\\W_])?(max|min)\\)?|(max|min)[ _]*(n|[vmf][xyzt])\\b.*|.*(envelope|hüllende|\\((cqc|srss)\\)).*|(uls|sls|acc)[+-]");

    private Envelopes() {}

    /** A load case is what its file says, even if it is called {@code Snow max}. */
    static boolean isNamedSo(Loading loading) {
        return loading.role() != Loading.Role.LOAD_CASE
                && NAME.matcher(loading.label()).matches();
    }

    static boolean isMarkedIn(TableRow row) {
        for (Row.Cell cell : row.cells()) {
            String text = cell.text();
            if (!text.isEmpty()
                    && !Character.isDigit(text.charAt(text.length() - 1))
                    && MARK.matcher(text).matches()) {
                return true;
            }
        }
        return false;
    }
}
