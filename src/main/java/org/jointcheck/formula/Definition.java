package org.jointcheck.formula;

import java.util.List;
import org.jointcheck.unit.Unit;

/** A line {@code name(parameters) [unit] = formula}, with the comment and the annotations above it. */
public final class Definition {
    /** What the reader is told about a quantity; the texts are empty where nothing is known. */
    public record Notes(String meaning, String clause, boolean unverified) {}

    private final String name;
    private final List<String> parameters;
    private final Unit unit;
    private final Expr body;
    private final Notes notes;
    private final Place place;
    private final String text;

    Definition(String name, List<String> parameters, Unit unit, Expr body, Notes notes, Place place, String text) {
        this.name = name;
        this.parameters = List.copyOf(parameters);
        this.unit = unit;
        this.body = body;
        this.notes = notes;
        this.place = place;
        this.text = text;
    }

    /** Reads the definitions of a {@code .formulas} file or of a {@code let}, whose text starts at {@code place}. */
    public static List<Definition> parseAll(String text, Place place) {
        return new Parser(text, place).definitions();
    }

    public String name() {
        return name;
    }

    public List<String> parameters() {
        return parameters;
    }

    public Unit unit() {
        return unit;
    }

    Expr body() {
        return body;
    }

    public Notes notes() {
        return notes;
    }

    public Place place() {
        return place;
    }

    /** The definition as it was written. */
    public String text() {
        return text;
    }
}
