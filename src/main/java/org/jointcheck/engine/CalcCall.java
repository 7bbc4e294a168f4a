package org.jointcheck.engine;

import java.util.List;
import org.jointcheck.formula.Place;

/** A call of a {@link Calc} method in a rule's consequence, with its formula texts. */
public record CalcCall(CalcMethod method, List<Literal> texts) {
    /** A Java string literal's value, and the line on which that value starts. */
    public record Literal(String value, Place place) {}
}
