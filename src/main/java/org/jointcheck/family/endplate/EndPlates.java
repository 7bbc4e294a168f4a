package org.jointcheck.family.endplate;

import java.util.List;
import org.jointcheck.family.ItemType;

/** T-stubs and bolted end plates. */
public final class EndPlates {
    static final String CODE = "en1993";

    public static final List<ItemType<?>> TYPES = List.of(new TStubType(), new EndPlateType(), new GeneralPlateType());

    private EndPlates() {}
}
