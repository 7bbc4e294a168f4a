package org.jointcheck.manual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointcheck.Fixtures;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Shape;

/** The manual's table of a type's input fields, made from their definitions. */
final class FieldTable {
    private final StringBuilder table =
            new StringBuilder("| Field | Unit | Default | Meaning |\n| --- | --- | --- | --- |\n");
    private final Map<List<String>, String> listedGroups = new HashMap<>();
    private final Map<String, String> listedFields = new HashMap<>();

    private FieldTable() {}

    static String of(String type) {
        FieldTable fields = new FieldTable();
        fields.add(Fixtures.RULES.types().named(type).get(0).ownShape(), "");
        return fields.table.toString();
    }

    private void add(Shape shape, String prefix) {
        Map<String, List<String>> repeated = new LinkedHashMap<>();
        for (FieldSpec field : shape.fields()) {
            String owner = listedFields.putIfAbsent(field.name() + field.meaning() + field.fallback(), prefix);
            if (owner != null && !owner.isEmpty() && !field.required()) {
                repeated.computeIfAbsent(owner, unused -> new ArrayList<>()).add("`" + field.name() + "`");
            } else {
                add(field, prefix + field.name() + (field.list() ? "[]" : ""));
            }
        }
        repeated.forEach((owner, names) -> row(
                "`" + prefix + "`…",
                "",
                "",
                String.join(", ", names) + ": as in `" + owner.substring(0, owner.length() - 1) + "`"));
    }

    private void add(FieldSpec field, String path) {
        boolean group = field.kind() == FieldSpec.Kind.GROUP;
        String twin = group
                ? listedGroups.putIfAbsent(
                        field.shape().fields().stream()
                                .map(each -> each.name() + each.meaning())
                                .toList(),
                        path)
                : null;
        String values = field.kind() == FieldSpec.Kind.KEYWORD
                ? ". One of `" + String.join("`, `", field.keywords()) + "`"
                : field.kind() == FieldSpec.Kind.TRUTH ? " (true or false)" : "";
        row(
                field.required() ? "**`" + path + "`**" : "`" + path + "`",
                field.unit().symbol(),
                field.fallback(),
                field.meaning() + values + (twin == null ? "" : "; the fields of `" + twin + "`"));
        if (group && twin == null) {
            add(field.shape(), path + ".");
        }
    }

    private void row(String... cells) {
        table.append(Markdown.row(cells));
    }
}
