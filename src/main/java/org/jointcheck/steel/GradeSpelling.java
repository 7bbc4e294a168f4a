package org.jointcheck.steel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Turns the ways in which grades are written into those of the table. */
final class GradeSpelling {
    private record Rewrite(Pattern written, String meant) {
        Rewrite(String written, String meant) {
            this(Pattern.compile(written), meant);
        }
    }

    private static final Pattern FILLERS = Pattern.compile("[\\h_]");
    private static final Pattern MATERIAL = Pattern.compile("^(?:STEEL ?/|STEEL|STAHL|BAUSTAHL|ACIER)");
    private static final String FORMER_QUALITY = "(?:[BC]|D[12]?)?$";

    /** In the order in which they apply. */
    private static final List<Rewrite> REWRITES = List.of(
            // How the plate was delivered changes no strength.
            new Rewrite("\\+(?:N|AR|M)$", ""),
            new Rewrite("(?<=\\d)JO", "J0"),
            new Rewrite("(?<=\\d)(?:JRG[12]|[JK]2G[34])$", ""),
            // The pairs of EN 1993-1-1, Table 3.1: N/NL, M/ML, NH/NLH, MH/MLH
            new Rewrite("(?<=\\d)([NM])(H?)/\\1L\\2$", "$1$2"),
            new Rewrite("^(S\\d{3})H$", "$1J2H"),
            new Rewrite("^FE360" + FORMER_QUALITY + "|^E24$", "S235"),
            new Rewrite("^FE430" + FORMER_QUALITY, "S275"),
            new Rewrite("^FE510" + FORMER_QUALITY + "|^E36$", "S355"));

    private GradeSpelling() {}

    /** Without blanks, underscores and letter case. */
    static String fold(String name) {
        return FILLERS.matcher(name).replaceAll("").toUpperCase(Locale.ROOT);
    }

    /** Folded, and without its wrappers. A standard may stand on either side of the word for steel. */
    static String bare(String written) {
        String name = Wrappers.unwrap(written.replace('_', ' '));
        return fold(Wrappers.unwrap(MATERIAL.matcher(name).replaceFirst("")));
    }

    /** A bare name, and what each rewrite in turn makes of it: the first that the table has is meant. */
    static List<String> candidates(String bare) {
        List<String> names = new ArrayList<>(List.of(bare));
        for (Rewrite rewrite : REWRITES) {
            names.add(rewrite.written().matcher(names.get(names.size() - 1)).replaceFirst(rewrite.meant()));
        }
        return names;
    }
}
