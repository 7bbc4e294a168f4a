package org.jointcheck.fact;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the rules get to know about an item.
 *
 * @param loadCases the names of the load cases, in the order of each {@link Series}
 */
public record Facts(List<Record> all, List<String> loadCases) {
    public Facts {
        all = List.copyOf(all);
        loadCases = List.copyOf(loadCases);
    }

    public Facts and(List<? extends Record> further) {
        return further.isEmpty()
                ? this
                : new Facts(
                        Stream.<Record>concat(all.stream(), further.stream()).toList(), loadCases);
    }
}
