package org.jointcheck.steel;

import java.util.Optional;
import org.jointcheck.input.Field;
import org.jointcheck.input.Material;
import org.jointcheck.input.Remarks;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields that name a steel. */
public record SteelInput(
        @Field("Steel grade, such as S355 or S355J2H") @Nullable
        String grade,

        @Field(value = "Yield strength, in place of the grade's", unit = Unit.STRESS) @Nullable
        Double fy,

        @Field(value = "Ultimate strength, in place of the grade's", unit = Unit.STRESS) @Nullable
        Double fu) {

    /** Strengths outside this range betray another unit. */
    private static final double LEAST_STRENGTH = 150;

    private static final double MOST_FY = 1300;
    private static final double MOST_FU = 2000;

    /** Whether no fy is given and the grade's table ends below this thickness, so that {@link #read} would refuse it. */
    public boolean isBeyondTable(double thickness, Catalogue catalogue) {
        return fy == null
                && grade != null
                && catalogue
                        .grades()
                        .find(grade)
                        .filter(known -> known.at(thickness).isEmpty())
                        .isPresent();
    }

    /** The steel of a wall; {@code prefix} is the path of these fields, such as {@code chord.}. */
    public Steel read(double thickness, String prefix, Catalogue catalogue, Remarks remarks) {
        Steel steel = believed(thickness, prefix, catalogue, remarks);
        String part = prefix.isEmpty() ? "" : prefix.substring(0, prefix.length() - 1);
        remarks.madeOf(
                new Material(part, steel.grade() == null ? "" : steel.grade().name(), steel.fy(), steel.fu()));
        return steel;
    }

    private Steel believed(double thickness, String prefix, Catalogue catalogue, Remarks remarks) {
        Steel stated = asStated(thickness, prefix, catalogue, remarks);
        Grade known = stated.grade();
        if (known == null || (fy == null && fu == null)) {
            return stated;
        }
        Grade.Strength own = known.nearest(thickness);
        Scrutiny scrutiny = catalogue.scrutiny();
        return new Steel(
                known,
                scrutiny.believe(Scrutiny.Kind.STRENGTH, fy, own.fy(), prefix + "fy", Unit.STRESS, remarks),
                stated.fu() == null
                        ? null
                        : scrutiny.believe(Scrutiny.Kind.STRENGTH, fu, own.fu(), prefix + "fu", Unit.STRESS, remarks));
    }

    /** The same with the strengths as they are given, whatever the grade says. */
    public Steel asStated(double thickness, String prefix, Catalogue catalogue, Remarks remarks) {
        Grade known = grade == null ? null : catalogue.grades().read(grade).orStop(prefix + "grade", remarks);
        Optional<Grade.Strength> table = Optional.ofNullable(known).flatMap(found -> found.at(thickness));
        if (fy == null && table.isEmpty()) {
            throw known == null
                    ? remarks.stop(prefix + "grade", "is required, or else fy")
                    : remarks.stop(
                            prefix + "fy",
                            "is required: the table has no strength of " + grade + " for "
                                    + Unit.LENGTH.format(thickness));
        }
        double yield = fy != null ? fy : table.orElseThrow().fy();
        Double ultimate = fu != null ? fu : table.map(Grade.Strength::fu).orElse(null);
        if (plausible(yield, MOST_FY, prefix + "fy", remarks)
                && ultimate != null
                && plausible(ultimate, MOST_FU, prefix + "fu", remarks)
                && ultimate < yield) {
            remarks.invalid(
                    prefix + (fu != null ? "fu" : "fy"),
                    "fu = " + Numbers.brief(ultimate) + " is less than fy = " + Numbers.brief(yield));
        }
        return new Steel(known, yield, ultimate);
    }

    private static boolean plausible(double strength, double most, String field, Remarks remarks) {
        if (strength < LEAST_STRENGTH || strength > most) {
            String guess = strength < LEAST_STRENGTH ? "kN/cm² or ksi" : "kN/m² or Pa";
            remarks.invalid(
                    field, Numbers.exact(strength) + " is no strength of a steel in N/mm²; is it in " + guess + "?");
            return false;
        }
        return true;
    }
}
