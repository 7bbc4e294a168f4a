package org.jointcheck.family.member;

import java.util.List;
import org.jointcheck.family.ItemType;

/** Members and gusset connections to EN 1993. */
public final class Members {
    static final String CODE = "en1993";

    public static final List<ItemType<?>> TYPES = List.of(new MemberType(), new GussetType());

    private Members() {}
}
