package org.jointcheck.family.common;

import org.jointcheck.input.FieldName;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.Material;
import org.jointcheck.input.Placed;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Grade;
import org.jointcheck.steel.Steel;
import org.jointcheck.steel.SteelInput;
import org.jspecify.annotations.Nullable;

/** The part {@code steel}, for type files. A thickness is that of the wall whose strength is wanted. */
public final class Steels {
    private Steels() {}

    /** Its fu may be absent. */
    public static Steel steel(Placed<SteelInput> steel, double thickness, Catalogue catalogue, Remarks remarks) {
        return steel.fields().read(thickness, steel.prefix(), catalogue, remarks);
    }

    /** For a part that is bolted or welded, which needs both its strengths. */
    public static Steel steelWithFu(Placed<SteelInput> steel, double thickness, Catalogue catalogue, Remarks remarks) {
        Steel read = steel(steel, thickness, catalogue, remarks);
        remarks.required(read.fu(), steel.prefix() + "fu", "is required where no grade gives it");
        return read;
    }

    /** The same for a part whose steel may be left out. */
    public static @Nullable Steel steelIfGiven(
            Placed<SteelInput> steel, double thickness, Catalogue catalogue, Remarks remarks) {
        return steel.fields().equals(new SteelInput(null, null, null))
                ? null
                : steelWithFu(steel, thickness, catalogue, remarks);
    }

    /** The yield strength of a part that needs no other; absent without a grade or a figure. */
    public static @Nullable Double yieldOf(
            FieldName group,
            @Nullable String grade,
            @Nullable Double fy,
            double thickness,
            Catalogue catalogue,
            Remarks remarks) {
        return grade == null && fy == null
                ? null
                : new SteelInput(grade, fy, null)
                        .read(thickness, FieldPath.of(group.path(), ""), catalogue, remarks)
                        .fy();
    }

    /** Whether no fy is given, and the table of the grade ends below the thickness. */
    public static boolean beyondTable(Placed<SteelInput> steel, double thickness, Catalogue catalogue) {
        return steel.fields().isBeyondTable(thickness, catalogue);
    }

    /** Lists a part in the report's table of materials, for a code with strengths of its own. */
    public static void madeOf(FieldName group, String grade, double fy, Remarks remarks) {
        remarks.madeOf(new Material(group.path(), grade, fy, null));
    }

    /** The yield strength that names a grade, for a code with strengths of its own; absent without a grade. */
    public static @Nullable Double nominalFy(
            FieldName group,
            @Nullable String grade,
            @Nullable Double fy,
            @Nullable Double fu,
            Catalogue catalogue,
            Remarks remarks) {
        Grade known = new SteelInput(grade, fy, fu)
                .asStated(0, FieldPath.of(group.path(), ""), catalogue, remarks)
                .grade();
        return known == null ? null : known.nominalFy();
    }
}
