package org.jointcheck.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The quantities of one rule, each after those that it needs. */
public final class Sheet {
    private final List<Quantity> steps;
    private final List<Quantity> unverifiedSteps;
    private final List<List<Quantity>> namesakesBySlot;
    private final List<Quantity> annexValues;
    private final int slots;
    private final int[] perLoadSlots;

    Sheet(List<Quantity> quantities, int slots) {
        this.steps =
                quantities.stream().filter(quantity -> quantity.input() == null).toList();
        this.unverifiedSteps =
                steps.stream().filter(step -> step.notes().unverified()).toList();
        this.namesakesBySlot = new ArrayList<>(Collections.nCopies(slots, List.of()));
        for (Quantity step : steps) {
            namesakesBySlot.set(
                    step.slot(),
                    steps.stream()
                            .filter(other -> !other.equals(step) && other.name().equals(step.name()))
                            .toList());
        }
        this.annexValues = quantities.stream()
                .filter(quantity -> quantity.notes().meaning().equals(Input.ANNEX_VALUE))
                .toList();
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

    /** The quantities that are worked out, and not read. */
    List<Quantity> steps() {
        return steps;
    }

    List<Quantity> annexValues() {
        return annexValues;
    }

    List<Quantity> unverifiedSteps() {
        return unverifiedSteps;
    }

    List<Quantity> namesakesOf(Quantity step) {
        return namesakesBySlot.get(step.slot());
    }

    int slots() {
        return slots;
    }

    int[] perLoadSlots() {
        return perLoadSlots;
    }
}
