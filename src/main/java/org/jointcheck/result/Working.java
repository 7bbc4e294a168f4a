package org.jointcheck.result;

import java.util.List;
import org.jointcheck.text.MathText;

/**
 * One line of a calculation, typeset: {@code symbol = formula = numbers = result}. A force or a moment is put in with
 * its unit; a number without one is in N and mm. Whatever a line lacks is empty.
 *
 * @param premises why this branch of the formula applies; for a condition, why the rule does
 */
public record Working(
        Step.Kind kind,
        MathText symbol,
        MathText formula,
        MathText numbers,
        String result,
        List<MathText> premises,
        String meaning,
        String clause,
        boolean unverified) {}
