package org.jointcheck.steel;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointcheck.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The name of a rectangular hollow section, such as {@code RHS 200x100x8} (h x b x t) or {@code SHS 100x6,3}.
 *
 * @param forming null unless the name tells it, as {@code SHSH} does
 */
public record HollowName(
        double h, double b, double t, @Nullable Forming forming) {
    public static final String FORMS = "write RHS 200x100x8 (h x b x t) or SHS 100x5";

    private static final String NUMBER = "(\\d{1,4}(?:[.,]\\d{1,2})?)";
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final String BY = " ?[X×*/] ?";
    private static final Pattern NAME = Pattern.compile(
            "(?:(SHS|RHS)(H|HF|C|CF)?|(QRO|RRO))[ -]?" + NUMBER + BY + NUMBER + "(?:" + BY + NUMBER + ")?");
    private static final Pattern CIRCULAR = Pattern.compile("(?:CHS(?:H|HF|C|CF)?|RO)[ -]?" + NUMBER + BY + NUMBER);

    /** Empty for a name that is not understood, or whose letters and numbers disagree. */
    public static Optional<HollowName> parse(String name) {
        Matcher matcher = NAME.matcher(fold(name));
        if (!matcher.matches()) {
            return Optional.empty();
        }
        boolean square = "SHS".equals(matcher.group(1)) || "QRO".equals(matcher.group(3));
        boolean three = matcher.group(6) != null;
        double h = number(matcher.group(4));
        double b = three ? number(matcher.group(5)) : h;
        double t = number(matcher.group(three ? 6 : 5));
        Forming forming =
                matcher.group(2) == null ? null : matcher.group(2).startsWith("H") ? Forming.HOT : Forming.COLD;
        boolean consistent = (square ? h == b : three) && h > 0 && b > 0 && t > 0;
        return consistent ? Optional.of(new HollowName(h, b, t, forming)) : Optional.empty();
    }

    public static boolean isCircular(String name) {
        return CIRCULAR.matcher(fold(name)).matches();
    }

    private static String fold(String name) {
        return SPACES.matcher(name.strip()).replaceAll(" ").toUpperCase(Locale.ROOT);
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** A name that {@link #parse} reads back. */
    public String written() {
        String made = forming == null ? "" : forming == Forming.HOT ? "H" : "C";
        return (h == b ? "SHS" + made + " " : "RHS" + made + " " + Numbers.exact(h) + "x") + Numbers.exact(b) + "x"
                + Numbers.exact(t);
    }

    /** The same section laid on its other side. */
    public HollowName rotated() {
        return new HollowName(b, h, t, forming);
    }
}
