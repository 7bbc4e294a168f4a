package org.jointcheck.family.din;

import java.util.List;
import org.jointcheck.family.ItemType;

/** Shear connections to DIN 18800-1. */
public final class DinJoints {
    public static final String CODE = "din18800";

    public static final List<ItemType<?>> TYPES = List.of(new FinPlateType(), new HeaderPlateType(), new SeatType());

    private DinJoints() {}
}
