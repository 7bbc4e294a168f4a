package org.jointcheck.starter;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jointcheck.Rules;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.rulebook.DataTable;
import org.jointcheck.text.Numbers;

/** What a field's drop-down offers. */
public final class Choices {
    /** The fields whose usual values are the keys of a table of the rules. */
    private static final Map<String, String> TABLES =
            Map.of("grade", "steel-grades", "size", "bolts", "class", "bolt-classes");

    private static final String SECTION = "section";

    /** No table lists tubes, as a name gives all their dimensions. These are sizes that are commonly rolled. */
    private static final List<String> SQUARES = List.of(
            "40", "50", "60", "70", "80", "90", "100", "120", "140", "150", "160", "180", "200", "220", "250", "260",
            "300", "350", "400");

    private static final List<String> RECTANGLES = List.of(
            "60x40", "80x40", "100x50", "100x60", "120x60", "120x80", "140x80", "150x100", "160x80", "180x100",
            "200x100", "200x120", "250x150", "260x180", "300x200", "400x200");
    private static final List<Double> WALLS = List.of(3.0, 4.0, 5.0, 6.0, 6.3, 8.0, 10.0, 12.5, 16.0);
    private static final double STOCKIEST = 10;
    private static final double SLENDEREST = 50;

    private Choices() {}

    /** The names for each field that takes one, by the field's own name. */
    public static Map<String, List<String>> names(Rules rules) {
        Map<String, List<String>> names = new TreeMap<>();
        TABLES.forEach((field, table) -> names.put(field, keys(rules, table)));
        names.put(
                SECTION,
                Stream.of(
                                SQUARES.stream().flatMap(size -> tubes("SHS", size)),
                                RECTANGLES.stream().flatMap(size -> tubes("RHS", size)),
                                rules.catalogue().sections().iSections().keySet().stream(),
                                rules.catalogue().sections().angles().keySet().stream())
                        .flatMap(series -> series)
                        .toList());
        return names;
    }

    /** For a column of a workbook. Sections are too many for its drop-down, which cannot be searched. */
    public static List<String> of(FieldSpec field, Rules rules) {
        String table = TABLES.get(field.name());
        return switch (field.kind()) {
            case KEYWORD -> field.keywords();
            case TRUTH -> List.of("true", "false");
            case TEXT -> table == null ? List.of() : keys(rules, table);
            default -> List.of();
        };
    }

    private static List<String> keys(Rules rules, String table) {
        return rules.table(table).rows().stream().map(DataTable.Row::key).toList();
    }

    private static Stream<String> tubes(String series, String size) {
        double depth = Double.parseDouble(size.replaceFirst("x.*", ""));
        return WALLS.stream()
                .filter(wall -> depth / wall >= STOCKIEST && depth / wall <= SLENDEREST)
                .map(wall -> series + " " + size + "x" + Numbers.exact(wall));
    }
}
