package org.jointcheck.steel;

import java.util.Map;
import java.util.Objects;

/**
 * A bolt size of the table.
 *
 * @param washer the diameter of the washer
 * @param gripAllowance what the washers, half the head and half the nut add to the length that stretches
 */
public record BoltSize(
        String name, double d, double stressArea, double washer, double gripAllowance, Map<Hole, Double> clearances) {
    /** How much larger than the bolt a hole is. */
    public double clearance(Hole hole) {
        return Objects.requireNonNull(clearances.get(hole));
    }
}
