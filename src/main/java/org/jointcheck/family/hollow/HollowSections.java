package org.jointcheck.family.hollow;

import java.util.List;
import org.jointcheck.family.ItemType;

/** Welded joints of rectangular hollow sections. */
public final class HollowSections {
    public static final List<ItemType<?>> TYPES = List.of(new KJointType(), SingleBraceType.Y, SingleBraceType.X);

    private HollowSections() {}
}
