package org.jointcheck.input.frame;

import java.util.List;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jspecify.annotations.Nullable;

/**
 * One row of a force table.
 *
 * @param node as a {@linkplain Names#key key}; empty where the row names none
 * @param position in m from the member's start; NaN where the row gives none
 * @param order counts the rows along the member, and so tells the two sides of one position apart; NaN where nothing does
 * @param fault of a cell that holds no number; it counts only if the row is used
 */
public record Station(
        String load,
        String node,
        double position,
        double order,
        Location table,
        int line,
        SectionForces read,
        @Nullable InputError fault) {

    public boolean hasPosition() {
        return !Double.isNaN(position);
    }

    public Location location() {
        return table.at(line, 0);
    }

    /** Throws an {@link InputException} if one of them could not be read. */
    public SectionForces forces() {
        if (fault != null) {
            throw new InputException(List.of(fault));
        }
        return read;
    }

    /** Whether the two rows are the sides of a point load or of an inner node. */
    public boolean adjoins(Station other) {
        return table.equals(other.table) && Math.abs(order - other.order) == 1;
    }
}
