package org.jointcheck.input;

/** Sizes far above those of real projects, beyond which an input is refused. */
public final class Limits {
    private static final long MEGABYTE = 1024 * 1024;

    public static final long FILE_BYTES = 200 * MEGABYTE;

    /** Of a file that may hold a model's results, and of such a workbook when unpacked. */
    public static final long MODEL_BYTES = 4000 * MEGABYTE;

    public static final int ROWS = 10_000_000;
    public static final int NESTING = 32;
    public static final int FIELD_CHARACTERS = 10_000;

    private Limits() {}

    public static InputException fileTooLarge(Location file) {
        return fileTooLarge(file, FILE_BYTES);
    }

    static InputException fileTooLarge(Location file, long mostBytes) {
        return new InputException(file, "holds more than the limit of " + megabytes(mostBytes));
    }

    public static String megabytes(long bytes) {
        return bytes / MEGABYTE + " MB";
    }

    public static InputException tooManyRows(Location file) {
        return new InputException(file, "has more than the limit of 10,000,000 rows");
    }

    public static InputException fieldTooLong(Location place) {
        return new InputException(place, "a field is longer than the limit of 10,000 characters");
    }
}
