package org.jointcheck.formula;

import java.util.List;

/** The quantities of one rule, each after those that it needs. */
public final class Sheet {
    private final List<Quantity> quantities;
    private final int slots;
    private final int[] perLoadSlots;

    Sheet(List<Quantity> quantities, int slots) {
        this.quantities = List.copyOf(quantities);
        this.slots = slots;
        this.perLoadSlots = quantities.stream()
                .filter(Quantity::perLoad)
                .mapToInt(Quantity::slot)
                .toArray();
    }

    /** A frame in which nothing is worked out yet. */
    public Frame frame(Frame.Readings readings, int loadCount) {
        return new Frame(this, readings, loadCount);
    }

    List<Quantity> quantities() {
        return quantities;
    }

    int slots() {
        return slots;
    }

    int[] perLoadSlots() {
        return perLoadSlots;
    }
}
