package org.jointcheck.starter;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jointcheck.Rules;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.rulebook.DataTable;
import org.jointcheck.suggest.TubeRange;

/** What a field's drop-down offers. */
public final class Choices {
    /** The fields whose usual values are the keys of a table of the rules. */
    private static final Map<String, String> TABLES =
            Map.of("grade", "steel-grades", "size", "bolts", "class", "bolt-classes");

    private static final String SECTION = "section";

    private Choices() {}

    /** The names for each field that takes one, by the field's own name. */
    public static Map<String, List<String>> names(Rules rules) {
        Map<String, List<String>> names = new TreeMap<>();
        TABLES.forEach((field, table) -> names.put(field, keys(rules, table)));
        names.put(
                SECTION,
                Stream.of(
                                TubeRange.names().stream(),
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
}
