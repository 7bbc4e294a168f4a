package org.jointcheck.formula;

import java.util.List;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** A symbol of a {@link Sheet}: an input that is read from outside, or a step that is worked out. */
public final class Quantity implements Term {
    /** How a quantity is printed: {@code name}, {@code qualifier.name} or {@code name(arguments)}. */
    record Label(String name, @Nullable String qualifier, List<Term> arguments) {}

    private final int slot;
    private final Label label;
    private final Unit unit;
    private final Definition.Notes notes;
    private final @Nullable Input input;
    private final Term term;

    private final boolean isNumber;
    private final Printout printedName = new Printout();
    private final @Nullable Printout printedFormula;

    Quantity(int slot, Label label, Unit unit, Definition.Notes notes, @Nullable Input input, Term term) {
        this.slot = slot;
        this.label = label;
        this.unit = unit;
        this.notes = notes;
        this.input = input;
        this.term = term;
        this.isNumber = !Terms.isTruth(term);
        this.printedFormula = Terms.hasBranches(term) ? null : new Printout();
    }

    public String name() {
        return label.name();
    }

    public Unit unit() {
        return unit;
    }

    public Definition.Notes notes() {
        return notes;
    }

    @Override
    public boolean perLoad() {
        return term.perLoad();
    }

    @Override
    public double valueIn(Frame frame) {
        return frame.recall(slot, term);
    }

    boolean isNumber() {
        return isNumber;
    }

    Printout printedName() {
        return printedName;
    }

    /** Null if its formula has branches, and so reads differently from case to case. */
    @Nullable
    Printout printedFormula() {
        return printedFormula;
    }

    int slot() {
        return slot;
    }

    Label label() {
        return label;
    }

    /** Null for a step. */
    @Nullable
    Input input() {
        return input;
    }

    Term term() {
        return term;
    }
}
