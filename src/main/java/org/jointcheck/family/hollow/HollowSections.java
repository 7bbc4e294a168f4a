package org.jointcheck.family.hollow;

import java.util.List;
import org.jointcheck.family.ItemType;

/** Welded joints of rectangular hollow sections. */
public final class HollowSections {
    static final String CODE = "en1993";

    public static final List<ItemType<?>> TYPES = List.of(new KJointType(), SingleBraceType.Y, SingleBraceType.X);

    private HollowSections() {}
}
