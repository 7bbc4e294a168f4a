package org.jointcheck.input;

/** Sizes far above those of real projects, beyond which an input is refused. */
public final class Limits {
    public static final long FILE_BYTES = 200L * 1024 * 1024;
    public static final int ROWS = 2_000_000;
    public static final int NESTING = 32;
    public static final int FIELD_CHARACTERS = 10_000;

    private Limits() {}

    public static InputException fileTooLarge(Location file) {
        return new InputException(file, "holds more than the limit of 200 MB");
    }

    public static InputException tooManyRows(Location file) {
        return new InputException(file, "has more than the limit of 2,000,000 rows");
    }

    public static InputException fieldTooLong(Location place) {
        return new InputException(place, "a field is longer than the limit of 10,000 characters");
    }
}
