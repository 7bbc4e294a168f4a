package org.jointcheck.family.pinned;

import org.jointcheck.input.Field;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of the weld of a header plate or a fin plate. */
public record WeldInput(
        @Field(value = "Throat of each of the two fillets", unit = Unit.LENGTH) @Nullable
        Double a,

        @Field(value = "DIN 18800 only: the kind of weld", fallback = "fillet", assumed = false)
        Kind kind,

        @Field(value = "DIN 18800 only: the quality of a butt weld is proven", fallback = "false", assumed = false)
        boolean tested) {

    /** A butt weld has full penetration. */
    public enum Kind {
        FILLET,
        BUTT
    }

    /** Null without a weld or a throat. */
    public static @Nullable Double throatOf(@Nullable WeldInput weld) {
        return weld == null ? null : weld.a();
    }
}
