package org.jointcheck.input.forces;

import org.jointcheck.unit.Unit;

/** What a column of a force table can hold. */
enum Quantity {
    MEMBER("member", Unit.NONE),
    NODE("node", Unit.NONE),
    POSITION("x", Unit.NONE),
    /** Orders the rows at one position. */
    INDEX("index", Unit.NONE),
    LOAD("load", Unit.NONE),
    /** Names the load of a row that has no combination. */
    LOAD_CASE("load case", Unit.NONE),
    /** Member, node and load in one cell. */
    KEY("key", Unit.NONE),
    N("N", Unit.FORCE),
    VY("Vy", Unit.FORCE),
    VZ("Vz", Unit.FORCE),
    MX("Mx", Unit.MOMENT),
    MY("My", Unit.MOMENT),
    MZ("Mz", Unit.MOMENT);

    private final String symbol;
    private final Unit unit;

    Quantity(String symbol, Unit unit) {
        this.symbol = symbol;
        this.unit = unit;
    }

    String symbol() {
        return symbol;
    }

    Unit unit() {
        return unit;
    }

    boolean isForce() {
        return unit != Unit.NONE;
    }
}
