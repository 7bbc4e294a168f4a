package org.jointcheck.steel;

/** The shape that a section's name stands for. */
public enum SectionForm {
    ROLLED_I("an I section with parallel flanges"),
    TAPERED_I("an I section with tapered flanges"),
    CHANNEL("a channel"),
    ANGLE("an angle"),
    RHS("a rectangular hollow section"),
    CHS("a circular hollow section");

    private final String description;

    SectionForm(String description) {
        this.description = description;
    }

    /** For a message, with its article. */
    public String description() {
        return description;
    }

    boolean isTube() {
        return this == RHS || this == CHS;
    }

    /** Whether only a table knows the dimensions; the name of an angle or a tube gives them. */
    boolean needsTable() {
        return this != ANGLE && !isTube();
    }
}
