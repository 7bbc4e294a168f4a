package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jointcheck.input.frame.Loading;

/** The load combinations of a SAP2000 or ETABS model. Each has a row for each term, and only the first gives its type. */
final class CsiCombinations {
    static final String[] TABLES = {"Combination Definitions", "Load Combination Definitions"};

    private final Map<String, List<TableRow>> combinations = new LinkedHashMap<>();
    private final Set<String> envelopes = new HashSet<>();

    CsiCombinations(ModelTables model) {
        String name = "";
        for (TableRow row : model.rows(TABLES).toList()) {
            name = row.text("ComboName", "Name").isEmpty() ? name : row.text("ComboName", "Name");
            combinations.computeIfAbsent(name, unused -> new ArrayList<>()).add(row);
        }
        combinations.remove("");
        // One envelope inside a combination makes an envelope, however deep it lies.
        List<String> found;
        do {
            found = combinations.entrySet().stream()
                    .filter(each -> !isSum(each.getValue())
                            || each.getValue().stream()
                                    .map(CsiCombinations::load)
                                    .anyMatch(envelopes::contains))
                    .map(Map.Entry::getKey)
                    .toList();
        } while (envelopes.addAll(found));
    }

    /** Hands over each combination with its first row. */
    void forEach(BiConsumer<TableRow, Loading> action) {
        combinations.forEach((name, rows) -> action.accept(
                rows.get(0), Loading.defined(name, role(rows.get(0)), envelopes.contains(name), recipe(rows))));
    }

    private static boolean isSum(List<TableRow> rows) {
        return List.of("", "linearadd").contains(Header.key(rows.get(0).text("ComboType", "Type")));
    }

    private static String load(TableRow row) {
        return row.text("CaseName", "Load Name");
    }

    private static Loading.Recipe recipe(List<TableRow> rows) {
        List<Loading.Term> terms = rows.stream()
                .flatMap(row -> row.number("ScaleFactor", "SF").stream()
                        .mapToObj(factor -> new Loading.Term(load(row), factor)))
                .toList();
        return terms.size() == rows.size() ? new Loading.Recipe(terms, isSum(rows)) : Loading.Recipe.UNKNOWN;
    }

    private static Loading.Role role(TableRow first) {
        if (first.says("SteelDesign", "Strength")) {
            return Loading.Role.ULTIMATE;
        }
        return first.says("SteelDesign", "Deflection") ? Loading.Role.SERVICEABILITY : Loading.Role.UNSTATED;
    }
}
