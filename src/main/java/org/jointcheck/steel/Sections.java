package org.jointcheck.steel;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointcheck.rulebook.DataTable;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.text.Spelling;

/** The table of rolled sections, under all the spellings of their names. */
public final class Sections {
    /** {@code HE 200 B} is {@code HEB 200}. */
    private static final Pattern LETTER_LAST = Pattern.compile("^HE(\\d+)([ABM])$");

    /** The older German names of the HE series. */
    private static final Map<String, String> FORMER_SERIES = Map.of("IPBL", "HEA", "IPB", "HEB", "IPBV", "HEM");

    private static final Pattern SERIES = Pattern.compile("([A-Z]+)(\\d+)");
    private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d{1,2})?)";
    private static final String BY = " ?[X×*/] ?";
    private static final Pattern ANGLE =
            Pattern.compile("(L|EQA)[ -]?" + NUMBER + BY + NUMBER + "(?:" + BY + NUMBER + ")?");

    private final Map<String, ISection> beams = new LinkedHashMap<>();
    private final Map<String, ISection> bySpelling = new HashMap<>();
    private final Map<String, AngleSection> angles = new LinkedHashMap<>();

    Sections(DataTable table) {
        for (DataTable.Row row : table.rows()) {
            switch (row.text("shape")) {
                case "rolled-i" ->
                    beams.put(
                            row.key(),
                            new ISection(
                                    row.number("h"),
                                    row.number("b"),
                                    row.number("tw"),
                                    row.number("tf"),
                                    row.number("r")));
                case "angle" ->
                    angles.put(
                            row.key(),
                            new AngleSection(row.number("h"), row.number("b"), row.number("t"), row.number("r")));
                default -> throw new RuleException(row.place(), "shape must be rolled-i or angle");
            }
        }
        beams.forEach((name, section) -> bySpelling.put(fold(name), section));
    }

    /** The I sections by their names, in the order of the table. */
    public Map<String, ISection> iSections() {
        return Collections.unmodifiableMap(beams);
    }

    /** The angles by their names, in the order of the table. */
    public Map<String, AngleSection> angles() {
        return Collections.unmodifiableMap(angles);
    }

    public Optional<ISection> iSection(String name) {
        return Optional.ofNullable(bySpelling.get(fold(name)));
    }

    /** The end of a message about an unknown I section: the nearest names, or nothing. */
    public String hint(String name) {
        return Spelling.hint(SERIES.matcher(fold(name)).replaceFirst("$1 $2"), beams.keySet());
    }

    /** The angle of a name such as {@code L 70x7} or {@code L 100x50x8}; one that the table lacks has no root fillet. */
    public Optional<AngleSection> angle(String name) {
        Matcher matcher = ANGLE.matcher(name.strip().replaceAll("\\s+", " ").toUpperCase(Locale.ROOT));
        if (!matcher.matches()) {
            return Optional.empty();
        }
        boolean three = matcher.group(4) != null;
        double h = number(matcher.group(2));
        double b = three ? number(matcher.group(3)) : h;
        double t = number(matcher.group(three ? 4 : 3));
        if (t == 0 || (matcher.group(1).equals("EQA") && h != b)) {
            return Optional.empty();
        }
        return angles.values().stream()
                .filter(angle -> angle.h() == h && angle.b() == b && angle.t() == t)
                .findFirst()
                .or(() -> Optional.of(new AngleSection(h, b, t, 0)));
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    private static String fold(String name) {
        String bare = LETTER_LAST
                .matcher(name.replaceAll("[\\h-]", "").toUpperCase(Locale.ROOT))
                .replaceFirst("HE$2$1");
        Matcher series = SERIES.matcher(bare);
        return series.matches() ? FORMER_SERIES.getOrDefault(series.group(1), series.group(1)) + series.group(2) : bare;
    }
}
