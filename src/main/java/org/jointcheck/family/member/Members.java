package org.jointcheck.family.member;

import java.util.List;
import org.jointcheck.family.ItemType;

/** Members and gusset connections. */
public final class Members {
    public static final List<ItemType<?>> TYPES = List.of();

    private Members() {}
}
