package org.jointcheck.family.common;

import java.util.Objects;
import java.util.stream.Stream;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Steel;
import org.jointcheck.steel.SteelInput;
import org.jspecify.annotations.Nullable;

/**
 * The steel of a bolted or welded part, which needs both its strengths.
 *
 * @param nominalFy the yield strength that names the grade
 */
public record Strength(double fy, double fu, double nominalFy) {
    /** The steel of the fields under {@code group}, such as {@code plate}. */
    public static Strength read(
            SteelInput input, double thickness, String group, Catalogue catalogue, Remarks remarks) {
        Steel steel = input.read(thickness, group + ".", catalogue, remarks);
        double fu = remarks.required(steel.fu(), group + ".fu", "is required where no grade gives it");
        return new Strength(steel.fy(), fu, steel.nominalFy());
    }

    /** The same for a part whose steel may be left out; null then. */
    public static @Nullable Strength readIfGiven(
            SteelInput input, double thickness, String group, Catalogue catalogue, Remarks remarks) {
        boolean given = input.grade() != null || input.fy() != null || input.fu() != null;
        return given ? read(input, thickness, group, catalogue, remarks) : null;
    }

    /** The {@link #highestFy()} among the parts whose steel is known. */
    public static double highestFyOf(@Nullable Strength... parts) {
        return Stream.of(parts)
                .filter(Objects::nonNull)
                .mapToDouble(Strength::highestFy)
                .max()
                .orElseThrow();
    }

    /** What a limit on the grade is compared with: a thick plate of a high grade is still of that grade. */
    public double highestFy() {
        return Math.max(fy, nominalFy);
    }
}
