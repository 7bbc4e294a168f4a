package org.jointcheck.input.frame;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How the names of members and nodes are compared. */
public final class Names {
    /** A spreadsheet writes the number 110 so. Three zeros could be a thousand. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d+)[.,]00?");

    private Names() {}

    /** The same for every spelling of one name. */
    public static String key(String name) {
        String plain = name.strip().toLowerCase(Locale.ROOT);
        if (!plain.endsWith("0")) {
            return plain;
        }
        Matcher number = WHOLE_NUMBER.matcher(plain);
        return number.matches() ? number.group(1) : plain;
    }
}
