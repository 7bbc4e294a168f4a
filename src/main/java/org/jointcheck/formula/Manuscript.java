package org.jointcheck.formula;

import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.text.MathText;
import org.jointcheck.unit.Unit;

/** The calculation of one frozen frame, for a typesetter. */
public final class Manuscript {
    private final Frame frame;
    private final ShownUnits units;

    /** The {@code sides} of the rule's comparison are in {@code unit}. */
    public Manuscript(Frame frame, List<Term> sides, Unit unit) {
        this.frame = frame;
        this.units = new ShownUnits(frame.steps(), sides, unit);
    }

    /** The steps that take a line. What is true or false takes none: it shows as the premises of what it decides. */
    public List<Quantity> steps() {
        return frame.steps().stream()
                .filter(step ->
                        step.isNumber() && !Values.isAbsent(step.valueIn(frame)) && !Printer.isPlainNumber(step))
                .toList();
    }

    public MathText name(Quantity step) {
        return setter(false).name(step);
    }

    public MathText formula(Quantity step, boolean withNumbers) {
        return setter(withNumbers).set(step.term());
    }

    public MathText formula(Term term, boolean withNumbers) {
        return setter(withNumbers).set(term);
    }

    public MathText formula(Criterion criterion, boolean withNumbers) {
        return MathText.joined(criterion.parts(setter(withNumbers)::set, MathText::operator), MathText.none());
    }

    /** In symbols, to stand in a line of text. */
    public String inline(Term term) {
        return new Typesetter(frame, units, false, true).set(term).linear();
    }

    public String result(Quantity step) {
        Unit unit = units.ofQuantity(step);
        return unit.format(unit.fromBase(step.valueIn(frame))).replace('-', '−');
    }

    /** Why the formula of a step took its branches. */
    public List<MathText> premises(Quantity step) {
        return new Premises(frame, units).ofBranches(step.term()).distinct().toList();
    }

    /** Why conditions hold, and why the sides of a comparison took their branches. */
    public List<MathText> premises(List<Term> conditions, List<Term> sides) {
        Premises premises = new Premises(frame, units);
        return Stream.concat(
                        conditions.stream().flatMap(premises::of),
                        sides.stream().flatMap(premises::ofBranches))
                .distinct()
                .toList();
    }

    private Typesetter setter(boolean withNumbers) {
        return new Typesetter(frame, units, withNumbers, false);
    }
}
