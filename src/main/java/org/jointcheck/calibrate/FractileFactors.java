package org.jointcheck.calibrate;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jointcheck.formula.Place;
import org.jointcheck.rulebook.DataTable;
import org.jointcheck.rulebook.RuleException;

/** The fractile factors for a number of tests, from {@code tables/fractile-factors.csv}. */
record FractileFactors(double characteristic, double design) {
    static final String TABLE = "fractile-factors";
    private static final String COUNT = "n";

    /** Linear between the rows; the last row holds from there on. */
    static FractileFactors of(DataTable table, Fractile fractile, int count) {
        String suffix = fractile == Fractile.KNOWN ? "Known" : "Unknown";
        return new FractileFactors(factor(table, "kn" + suffix, count), factor(table, "kdn" + suffix, count));
    }

    private static double factor(DataTable table, String column, int count) {
        NavigableMap<Double, Double> byCount = new TreeMap<>();
        table.rows().stream()
                .filter(row -> row.has(column))
                .forEach(row -> byCount.put(row.number(COUNT), row.number(column)));
        Map.Entry<Double, Double> below = byCount.floorEntry((double) count);
        Map.Entry<Double, Double> above = byCount.higherEntry((double) count);
        if (below == null) {
            throw new RuleException(
                    new Place("tables/" + TABLE + ".csv", 0), "has no " + column + " for " + count + " tests");
        }
        return above == null
                ? below.getValue()
                : below.getValue()
                        + (above.getValue() - below.getValue())
                                * (count - below.getKey())
                                / (above.getKey() - below.getKey());
    }
}
