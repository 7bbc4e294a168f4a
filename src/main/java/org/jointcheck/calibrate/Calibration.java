package org.jointcheck.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointcheck.Rules;
import org.jointcheck.formula.ClosedFormulas;
import org.jointcheck.formula.Place;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.rulebook.RuleBook;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * A rule against tests, by EN 1990 Annex D. The sums over the specimens stand here; the standard's formulas stand in {@code calibration.formulas}.
 *
 * @param meanCorrection b, the slope of the least-squares line through the origin
 * @param scatter Vδ
 * @param characteristic rk, as a multiple of the rule's value
 * @param design rd, likewise
 * @param designFactor at 1 or more, the tests support the rule as it stands
 */
public record Calibration(
        Sample sample,
        Calibration.Settings settings,
        double nominalRatio,
        double meanCorrection,
        double scatter,
        double kn,
        double kdn,
        double characteristic,
        double design,
        double designFactor) {

    /**
     * What the engineer decides.
     *
     * @param vrt the coefficient of variation of the rule's value, from that of its variables
     * @param nominalRatio nominal over mean yield strength; null for that of the rule files
     */
    public record Settings(
            double vrt,
            double gammaM,
            Fractile fractile,
            @Nullable Double nominalRatio) {}

    /** Throws an {@link InputException} if there are too few specimens. */
    public static Calibration of(Sample sample, Settings settings, Rules rules) {
        ClosedFormulas formulas = rules.calibrationFormulas();
        List<Specimen> specimens = sample.specimens();
        requireEnough(sample, value(formulas, "fewestSpecimens"));
        double b = specimens.stream()
                        .mapToDouble(each -> each.tested() * each.predicted())
                        .sum()
                / specimens.stream()
                        .mapToDouble(each -> each.predicted() * each.predicted())
                        .sum();
        double[] deviations = specimens.stream()
                .mapToDouble(each -> value(formulas, "logError", each.tested(), each.predicted(), b))
                .toArray();
        double scatter = value(formulas, "vDelta", sampleVariance(deviations));
        FractileFactors factors =
                FractileFactors.of(rules.table(FractileFactors.TABLE), settings.fractile(), specimens.size());
        double characteristic = value(formulas, "rk", b, settings.vrt(), scatter, factors.characteristic());
        double nominalRatio =
                settings.nominalRatio() == null ? value(formulas, "nominalRatio") : settings.nominalRatio();
        return new Calibration(
                sample,
                settings,
                nominalRatio,
                b,
                scatter,
                factors.characteristic(),
                factors.design(),
                characteristic,
                value(formulas, "rd", b, settings.vrt(), scatter, factors.design()),
                value(formulas, "designFactor", characteristic, nominalRatio, settings.gammaM()));
    }

    public boolean supportsTheRule() {
        return Tolerance.atMost(1, designFactor);
    }

    private static void requireEnough(Sample sample, double fewest) {
        int count = sample.specimens().size();
        if (count < fewest) {
            List<InputError> errors = new ArrayList<>(sample.errors());
            errors.add(new InputError(
                    Location.of(sample.provenance().inputs().get(0).file()),
                    "",
                    "a calibration needs at least " + Numbers.brief(fewest) + " specimens, and this has " + count
                            + (sample.leftOut().isEmpty() ? "" : "; left out: " + sample.omissions())));
            throw new InputException(errors);
        }
    }

    private static double sampleVariance(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1);
    }

    private static double value(ClosedFormulas formulas, String name, double... arguments) {
        return formulas.value(name, arguments)
                .orElseThrow(() -> new RuleException(
                        new Place(RuleBook.CALIBRATION, 0), name + " is missing, or gives no finite number"));
    }
}
