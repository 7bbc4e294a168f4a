package org.jointcheck.formula;

/** A formula that cannot be read, or that names something unknown. */
public final class FormulaException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Place place;

    public FormulaException(Place place, String message) {
        super(message);
        this.place = place;
    }

    public Place place() {
        return place;
    }
}
