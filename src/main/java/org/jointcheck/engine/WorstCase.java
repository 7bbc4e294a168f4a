package org.jointcheck.engine;

import java.util.List;
import org.jointcheck.input.Node;

/**
 * What a rule fears of an absent field.
 *
 * @param lacking the path of the field to ask for
 * @param field the path of the field that takes the worst value; if it is the same one, it must be absent
 * @param choices that value as a user would write it; a later one stands in where the earlier cannot exist
 */
public record WorstCase(String lacking, String field, List<String> choices) {
    public boolean concerns(Node.Group item) {
        return !choices.isEmpty() && (!lacking.equals(field) || item.find(field).isEmpty());
    }
}
