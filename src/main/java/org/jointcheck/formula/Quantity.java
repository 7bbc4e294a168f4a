package org.jointcheck.formula;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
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

    private final Map<Notation, String> printedNames = new ConcurrentHashMap<>(2);

    Quantity(int slot, Label label, Unit unit, Definition.Notes notes, @Nullable Input input, Term term) {
        this.slot = slot;
        this.label = label;
        this.unit = unit;
        this.notes = notes;
        this.input = input;
        this.term = term;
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

    /** Its name in a notation; a large job asks a million times. */
    String printed(Notation notation, Function<Quantity, String> printer) {
        return printedNames.computeIfAbsent(notation, unused -> printer.apply(this));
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
