package org.jointcheck.type;

import org.jspecify.annotations.Nullable;

/** What the generated classes of declared facts call. Like Drools, they tell facts apart by identity. */
public final class FactIdentity {
    private FactIdentity() {}

    @SuppressWarnings("ReferenceEquality")
    public static boolean same(Object fact, @Nullable Object other) {
        return fact == other;
    }

    public static String name(Object fact) {
        return fact.getClass().getSimpleName();
    }
}
