package org.jointcheck.input.export;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Tells the rows that lie between a member's ends as they stream by, without knowing its length or the file's units: such
 * a row has others on both sides of it.
 */
final class InnerStations {
    private record Key(ForceColumns table, String member) {}

    private final Map<Key, DoubleSummaryStatistics> positions = new HashMap<>();

    /** Takes note of a row, and says whether it is known by now to be no end's. */
    boolean isInner(ForceColumns table, String member, TableRow row) {
        OptionalDouble position = table.storedPosition(row);
        if (position.isEmpty()) {
            return false;
        }
        DoubleSummaryStatistics seen =
                positions.computeIfAbsent(new Key(table, member), unused -> new DoubleSummaryStatistics());
        seen.accept(position.getAsDouble());
        // Two loads may round the position of one end differently.
        double margin = (seen.getMax() - seen.getMin()) / 100;
        return position.getAsDouble() > seen.getMin() + margin && position.getAsDouble() < seen.getMax() - margin;
    }
}
