package org.jointcheck.family.endplate;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Formula;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.formula.Values;
import org.jspecify.annotations.Nullable;

@Fact("The factor α of a Corner.")
public record Alpha(
        @Symbol("that of the corner") String part,

        @Symbol("factor for the yield pattern in a corner; absent without m2") @Nullable
        Double alpha)
        implements Part {
    /** The first of {@code least}, {@code least + step}, … that {@code fits}; {@code most} if none below it does. */
    public static Alpha read(Corner corner, Formula fits, double least, double most, double step) {
        // Counted in whole steps, so that no rounding adds up.
        double stepsInOne = 1 / step;
        for (long steps = Math.round(least * stepsInOne); steps < Math.round(most * stepsInOne); steps++) {
            double truth = fits.at(steps / stepsInOne);
            if (truth != 0) {
                return new Alpha(corner.part(), Values.isAbsent(truth) ? null : steps / stepsInOne);
            }
        }
        return new Alpha(corner.part(), most);
    }
}
