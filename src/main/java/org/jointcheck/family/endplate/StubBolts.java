package org.jointcheck.family.endplate;

import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.BoltInput;
import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of the bolts of a T-stub or an end plate, apart from their places. */
record StubBolts(
        @Inline BoltInput bolt,

        @Field(value = "Diameter of the washer, for method 2; that of the table if absent", unit = Unit.LENGTH)
        @Nullable
        Double dw,

        @Field(
                value = "Length over which a bolt stretches; the grip, half the head and half the nut if absent",
                unit = Unit.LENGTH)
        @Nullable
        Double Lb) {

    /** The meaning of the field {@code method}. */
    static final String METHOD = "Method for mode 1 of Table 6.2: 1, or 2 to count the washer";

    Bolt read(int method, Catalogue catalogue, Remarks remarks) {
        Bolt read = bolt.read("bolts", catalogue, remarks);
        if (method == 2) {
            remarks.orAssume(dw, "bolts.dw", read.dWasher());
        }
        if (Lb == null) {
            remarks.assume("bolts.Lb", "both plates + " + Numbers.brief(read.Ladd()));
        }
        return read;
    }

    static void vetMethod(int method, Remarks remarks) {
        remarks.require(method <= 2, "method", "must be 1 or 2");
    }
}
