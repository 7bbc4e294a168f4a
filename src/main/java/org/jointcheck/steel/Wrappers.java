package org.jointcheck.steel;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What programs and people write round the name of a section or a grade. */
final class Wrappers {
    /** Listed, since any letters before EN could as well be the end of the name: {@code S275 NL EN 10025-3}. */
    private static final String NATION = "(?:DIN|BS|NF|SN|SS|DS|NS|NEN|NBN|UNI|UNE|PN|SFS|[CČ]SN|STN|CYS|(?:Ö|OE)NORM)";

    private static final String STANDARD = "(?:(?:" + NATION
            + "[ _-]?)?EN|DIN|BS|EURONORM)[ _]?\\d{1,5}(?:-\\d{1,2}){0,2}" + "(?::[ ]?\\d{4}(?:-\\d\\d)?)?";
    private static final String MADE = "(?:[ _-]?(?:FORMED|FINISHED|ROLLED|GEFERTIGT|GEFORMT|GEWALZT|HERGESTELLT))?";
    private static final String HOT_WORD = "(?:HOT|WARM)" + MADE;
    private static final String COLD_WORD = "(?:COLD|KALT)" + MADE;

    /** Hot-dip galvanising says nothing of how the tube was made. */
    private static final Pattern HOT = word("EN[ _]?10210|" + HOT_WORD + "(?![ _-]?(?:DIP|GALV|VERZINK))");

    private static final Pattern COLD = word("EN[ _]?10219|" + COLD_WORD);
    private static final Pattern BLANKS = Pattern.compile("[\\h\\v]+");

    /** In the order in which they come off. */
    private static final List<Pattern> LAYERS = List.of(
            // RFEM's frame, and then all from the first bar
            Pattern.compile("^NAMEID\\||@TYPEID\\|.*"),
            Pattern.compile("\\|.*"),
            Pattern.compile("[(\\[] ?(?:" + String.join("|", STANDARD, HOT_WORD, COLD_WORD, "ARC|ARBED") + ") ?[)\\]]"),
            // RFEM's number, unless such dashes part the dimensions
            Pattern.compile("^\\d+ - (?!.*\\d - \\d)"),
            // FEM-Design
            Pattern.compile("^STEEL SECTIONS ?,"),
            // GSA's date, and then its catalogue
            Pattern.compile("(?<=^CAT .{1,99}) \\d{8}$"),
            Pattern.compile("^CAT \\S+ "),
            Pattern.compile("^" + STANDARD + "(?:[ _,:][ -]{0,2}|-(?=\\p{L}))"),
            Pattern.compile("(?: - |, ?|[ _])" + STANDARD + "$"));

    private Wrappers() {}

    private static Pattern word(String regex) {
        return Pattern.compile("(?<![\\p{L}\\d])(?:" + regex + ")(?![\\p{L}\\d])");
    }

    /** The bare name, in capitals and with single blanks. */
    static String unwrap(String written) {
        String name = tidy(written);
        for (Pattern layer : LAYERS) {
            name = tidy(layer.matcher(name).replaceAll(" "));
        }
        return name;
    }

    static boolean isBare(String written) {
        return unwrap(written).equals(tidy(written));
    }

    /** The processes that the wrappers name: both, if they contradict each other. */
    static Set<Forming> processes(String written) {
        String name = tidy(written);
        Set<Forming> named = EnumSet.noneOf(Forming.class);
        if (HOT.matcher(name).find()) {
            named.add(Forming.HOT);
        }
        if (COLD.matcher(name).find()) {
            named.add(Forming.COLD);
        }
        return named;
    }

    private static String tidy(String text) {
        return BLANKS.matcher(text).replaceAll(" ").strip().toUpperCase(Locale.ROOT);
    }
}
