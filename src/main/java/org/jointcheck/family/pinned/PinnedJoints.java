package org.jointcheck.family.pinned;

import java.util.List;
import org.jointcheck.family.ItemType;

/** Nominally pinned beam joints to EN 1993, and the classification of joints. */
public final class PinnedJoints {
    static final String CODE = "en1993";

    public static final List<ItemType<?>> TYPES =
            List.of(new HeaderPlateType(), new FinPlateType(), new WebCleatsType(), new ClassificationType());

    private PinnedJoints() {}
}
