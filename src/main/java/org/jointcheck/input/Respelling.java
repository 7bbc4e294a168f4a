package org.jointcheck.input;

/** The name of a section or a grade that was written otherwise than the table spells it. */
public record Respelling(String field, String written, String readAs) {
    /** For a report, such as {@code HE200B, read as HEB 200}. */
    public String wording() {
        return written + ", read as " + readAs;
    }
}
