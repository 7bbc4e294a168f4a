package org.jointcheck.type;

import java.util.List;
import org.jointcheck.formula.Place;
import org.jointcheck.rulebook.RuleException;

/** A compiled line of a type file. */
@FunctionalInterface
interface Step {
    void carryOut(Run run);

    static Step inTurn(List<Step> steps) {
        Step[] all = steps.toArray(Step[]::new);
        return run -> {
            for (int i = 0; i < all.length && !run.isDone(); i++) {
                all[i].carryOut(run);
            }
        };
    }

    /** The same, with what goes wrong in it blamed on a line. */
    default Step at(Place place) {
        return run -> {
            try {
                carryOut(run);
            } catch (ArithmeticException | IllegalArgumentException e) {
                run.remarks().stopIfInvalid(); // Figures that cannot exist need not add up.
                throw new RuleException(place, String.valueOf(e.getMessage()));
            }
        };
    }
}
