package org.jointcheck.steel;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A flat bar, such as {@code FL 100x10}. */
public record Flat(double b, double t) {
    private static final String SIZE = "([1-9]\\d{0,3}(?:[.,]\\d{1,2})?)";
    private static final Pattern NAME =
            Pattern.compile("(?:FL|FLA|FLAT|FB)\\s*" + SIZE + "\\s*[x×*/]\\s*" + SIZE, Pattern.CASE_INSENSITIVE);

    /** The larger size is the width, in whichever order they stand. */
    public static Optional<Flat> parse(String name) {
        Matcher sizes = NAME.matcher(name.strip());
        if (!sizes.matches()) {
            return Optional.empty();
        }
        double first = Double.parseDouble(sizes.group(1).replace(',', '.'));
        double second = Double.parseDouble(sizes.group(2).replace(',', '.'));
        return Optional.of(new Flat(Math.max(first, second), Math.min(first, second)));
    }

    /** A name that {@link #parse} reads back. */
    public String name() {
        return Designation.spell("FL", b, t);
    }
}
