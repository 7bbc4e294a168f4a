package org.jointcheck.formula;

/** A line of a rule file. */
public record Place(String file, int line) {
    public Place down(int lines) {
        return new Place(file, line + lines);
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
