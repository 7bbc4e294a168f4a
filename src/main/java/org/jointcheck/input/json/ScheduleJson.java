package org.jointcheck.input.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Node;
import org.jointcheck.input.Schedule;
import org.jointcheck.input.Survey;
import org.jointcheck.input.TreeItem;

/** Reads the lists {@code details} and {@code sections} of a JSON file. */
public final class ScheduleJson {
    static final String DETAILS = "details";
    static final String SECTIONS = "sections";

    private ScheduleJson() {}

    /** Its other keys, such as the annex, are those of any input. */
    public static Schedule read(Survey survey) {
        Node root = JsonTree.parse(survey).root();
        return new Schedule(
                objects(root, DETAILS).stream().map(ScheduleJson::entry).toList(),
                objects(root, SECTIONS),
                List.of(),
                root.child(DETAILS).isPresent() || root.child(SECTIONS).isPresent(),
                true);
    }

    /** Whether a JSON file has details, and no items. */
    public static boolean isOne(Survey survey) {
        try {
            Node root = JsonTree.parse(survey).root();
            return root.child(DETAILS).isPresent() && root.child("items").isEmpty();
        } catch (InputException e) {
            return false;
        }
    }

    private static List<Node.Group> objects(Node root, String key) {
        Node listed = root.child(key).orElse(new Node.Sequence(List.of(), root.location()));
        if (listed instanceof Node.Sequence list && list.elements().stream().allMatch(Node.Group.class::isInstance)) {
            return list.elements().stream().map(Node.Group.class::cast).toList();
        }
        throw new InputException(listed.location(), key, "expected a list of objects in [ ]");
    }

    private static Schedule.Entry entry(Node.Group detail) {
        String name = detail.text(Schedule.NAME)
                .filter(text -> !text.isBlank())
                .orElseThrow(
                        () -> new InputException(detail.location(), Schedule.NAME, "is required: the detail's name"));
        Map<String, Node.Scalar> leaves = new LinkedHashMap<>();
        flatten("", detail, leaves);
        Map<String, Node.Scalar> directions = new LinkedHashMap<>();
        Map<String, String> cells = new LinkedHashMap<>();
        leaves.forEach((path, value) -> {
            cells.put(path, value.text());
            if (Schedule.isDirection(path) && !path.equals(Schedule.NAME)) {
                directions.put(path.toLowerCase(Locale.ROOT), value);
            }
        });
        Map<String, Node> fields = new LinkedHashMap<>(detail.fields());
        fields.keySet()
                .removeIf(key -> Schedule.isDirection(key)
                        || (fields.get(key) instanceof Node.Group && Schedule.isDirection(key + ".")));
        return new Schedule.Entry(
                name, directions, new QuotedNumbers(new TreeItem(new Node.Group(fields, detail.location()))), cells);
    }

    /** The list of a condition holds its choices. */
    private static void flatten(String path, Node node, Map<String, Node.Scalar> leaves) {
        if (node instanceof Node.Group group) {
            group.fields().forEach((name, inner) -> flatten(FieldPath.of(path, name), inner, leaves));
        } else if (node instanceof Node.Sequence list) {
            for (int i = 0; i < list.elements().size(); i++) {
                flatten(
                        Schedule.isDirection(path) ? path : path + "." + (i + 1),
                        list.elements().get(i),
                        leaves);
            }
        } else if (node instanceof Node.Scalar value && !value.text().isBlank()) {
            leaves.merge(path, value, (one, other) -> new Node.Scalar(one.text() + "|" + other.text(), one.location()));
        }
    }
}
