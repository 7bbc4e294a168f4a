package org.jointcheck.steel;

import org.jointcheck.fact.GivenFigure;
import org.jointcheck.fact.NamedFormulas;
import org.jointcheck.input.Remarks;
import org.jointcheck.text.Keywords;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** Holds a given figure of a part against the one that its dimensions or its grade imply. The rules say which to use. */
public record Scrutiny(NamedFormulas formulas) {
    /** Each has a formula {@code used_KIND(stated, own)} in the rules. */
    public enum Kind {
        /** A section property of which more is better. */
        PROPERTY,
        /** One that can be unsafe on either side, as it decides the class of a joint. */
        STIFFNESS,
        STRENGTH,
        WALL
    }

    private static final String MOST_FACTOR = "givenFactor";

    /** The figure to work with; the own one if none is given. */
    public double believe(Kind kind, @Nullable Double given, double own, String field, Unit unit, Remarks remarks) {
        if (given == null) {
            return own;
        }
        // Warping may be neglected, and is for a closed section: 0 on either side is no sign of a mistake.
        if ((kind == Kind.PROPERTY || kind == Kind.STIFFNESS) && given * own != 0) {
            double factor = formulas.value(MOST_FACTOR).orElse(1);
            if (!Tolerance.atMost(Math.max(given / own, own / given), factor)) {
                throw remarks.stop(
                        field,
                        "is far from the " + unit.format(own) + " that the dimensions give; is it in another unit?");
            }
        }
        double used = formulas.value("used_" + Keywords.of(kind), given, own).orElse(own);
        remarks.given(new GivenFigure(field, Keywords.of(kind), unit, given, own, used));
        return used;
    }
}
