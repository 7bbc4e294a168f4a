package org.jointcheck.input.forces;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.frame.Station;

/**
 * One load of an item.
 *
 * @param values by the name of their field, in kN and kNm
 * @param rows those that they come from
 */
record ItemLoad(String name, Map<String, Value> values, List<Station> rows) {

    record Value(double number, Location row) {}

    boolean isZero() {
        return values.values().stream().allMatch(value -> value.number() == 0);
    }

    /** 0 for a field that it lacks. */
    double number(String field) {
        Value value = values.get(field);
        return value == null ? 0 : value.number();
    }

    ItemLoad reversed(String field) {
        Map<String, Value> changed = new LinkedHashMap<>(values);
        changed.computeIfPresent(field, (unused, value) -> new Value(0 - value.number(), value.row()));
        return new ItemLoad(name, changed, rows);
    }

    ItemLoad named(String other) {
        return new ItemLoad(other, values, rows);
    }

    Node toNode() {
        Location place = rows.get(0).location();
        Map<String, Node> fields = new LinkedHashMap<>();
        fields.put("name", new Node.Scalar(name, place));
        values.forEach(
                (field, value) -> fields.put(field, new Node.Scalar(Double.toString(value.number()), value.row())));
        return new Node.Group(fields, place);
    }

    String origin() {
        return Origin.of(rows.stream().map(Station::location));
    }
}
