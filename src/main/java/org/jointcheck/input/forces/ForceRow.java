package org.jointcheck.input.forces;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jointcheck.input.Location;
import org.jointcheck.input.table.Row;

/** The forces at one place of a member under one load. The cells stay packed until an item asks for them. */
record ForceRow(ForceColumns columns, String node, String load, Row row) {

    /** The place of the row. */
    Location location() {
        return columns.at(row.line(), Quantity.KEY).at(row.line(), 0);
    }

    boolean has(Quantity quantity) {
        return columns.has(quantity);
    }

    double number(Quantity quantity) {
        return columns.number(row.line(), row.cells(), quantity);
    }

    /** The forces whose cells are filled. */
    Map<Quantity, Double> forces() {
        List<Row.Cell> cells = row.cells();
        Map<Quantity, Double> forces = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            if (quantity.isForce() && !columns.cell(cells, quantity).isEmpty()) {
                forces.put(quantity, columns.number(row.line(), cells, quantity));
            }
        }
        return forces;
    }
}
