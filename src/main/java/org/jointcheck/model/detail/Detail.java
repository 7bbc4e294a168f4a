package org.jointcheck.model.detail;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Schedule;
import org.jointcheck.model.Kind;
import org.jointcheck.model.Profiles;
import org.jointcheck.text.Keywords;
import org.jointcheck.text.Spelling;

/**
 * What a model lacks of some of its connections: plates, bolts, welds and gaps.
 *
 * @param item the fields that it gives them
 * @param capped whether a chord that ends at the joint is closed by a welded plate
 */
public record Detail(String name, Match match, InputItem item, boolean capped) {

    /** @throws InputException if a condition is misspelt: the detail would then fit more than was meant, or nothing */
    static Detail of(Schedule.Entry entry, Profiles profiles) {
        Map<Condition, String> conditions = new EnumMap<>(Condition.class);
        boolean capped = false;
        for (Map.Entry<String, Node.Scalar> direction : entry.directions().entrySet()) {
            String column = direction.getKey();
            Node.Scalar cell = direction.getValue();
            if (column.equals(Schedule.CAPPED)) {
                capped = truth(column, cell.text(), cell);
            } else {
                Condition condition = condition(column, cell);
                conditions.put(condition, vetted(condition, cell));
            }
        }
        return new Detail(entry.name(), new Match(conditions, profiles), entry.item(), capped);
    }

    private static Condition condition(String column, Node.Scalar cell) {
        List<String> known =
                Arrays.stream(Condition.values()).map(Condition::column).toList();
        return Arrays.stream(Condition.values())
                .filter(condition -> condition.column().equals(column))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(cell.location(), column, "unknown condition" + hint(column, known)));
    }

    private static String vetted(Condition condition, Node.Scalar cell) {
        if (condition == Condition.HINGED && !cell.text().equals("*")) {
            return Arrays.stream(cell.text().split("\\|", -1))
                    .map(choice -> String.valueOf(truth(condition.column(), choice, cell)))
                    .collect(Collectors.joining("|"));
        } else if (condition == Condition.KIND) {
            List<String> kinds = Keywords.all(Kind.class);
            for (String kind : new Alternatives(cell.text(), unused -> Optional.empty()).plain()) {
                if (!kinds.contains(kind)) {
                    throw new InputException(
                            cell.location(),
                            condition.column(),
                            "unknown kind " + Scalars.quote(kind) + hint(kind, kinds));
                }
            }
        }
        return cell.text();
    }

    private static String hint(String name, List<String> known) {
        String hint = Spelling.hint(name, known);
        return hint.isEmpty() ? "; use one of " + String.join(", ", known) : hint;
    }

    private static boolean truth(String column, String text, Node.Scalar cell) {
        return Scalars.truth(text.strip())
                .orElseThrow(() -> new InputException(
                        cell.location(), column, "expected true or false, not " + Scalars.quote(text)));
    }

    public Location location() {
        return item.location();
    }
}
