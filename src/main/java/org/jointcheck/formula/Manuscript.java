package org.jointcheck.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.text.MathText;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The calculation of one frozen frame, as it would be written by hand. The rules name many things only to say them once;
 * those names take no line here.
 */
public final class Manuscript {

    private static final Pattern CLAUSES = Pattern.compile("; ");

    private final Frame frame;
    private final ShownUnits units;
    private final List<Term> sides;
    private final List<Term> conditions;

    /** What any formula or condition refers to. */
    private final Set<Quantity> used = new HashSet<>();

    /** What stands within a larger formula, and so needs its symbol. */
    private final Set<Quantity> embedded = new HashSet<>();

    /** What is the whole formula of another step. */
    private final Set<Quantity> wholes = new HashSet<>();

    private final Map<Quantity, Quantity> standIns = new HashMap<>();

    /** The {@code sides} of the rule's comparison are in {@code unit}; it applies under the {@code conditions}. */
    public Manuscript(Frame frame, List<Term> sides, Unit unit, List<Term> conditions) {
        this.frame = frame;
        this.units = new ShownUnits(frame.steps(), sides, unit);
        this.sides = sides;
        this.conditions = conditions;
        Stream.of(sides, conditions, frame.steps().stream().map(Quantity::term).toList())
                .flatMap(List::stream)
                .forEach(this::noteUses);
        sides.forEach(this::noteEmbedded);
        for (Quantity step : frame.steps()) {
            Quantity other = whole(step.term());
            if (other != null) {
                wholes.add(other);
            } else if (step.isNumber()) {
                noteEmbedded(step.term());
            }
        }
        // Those found so far were found before all that is embedded was known.
        standIns.clear();
    }

    private void noteUses(Term term) {
        if (term instanceof Terms.Reference reference) {
            used.add(reference.quantity());
        } else if (term instanceof Terms.Choice choice) {
            noteUses(choice.condition());
            noteUses(Values.isTrue(choice.condition().valueIn(frame)) ? choice.then() : choice.otherwise());
        } else {
            Terms.operands(term).forEach(this::noteUses);
        }
    }

    private void noteEmbedded(Term whole) {
        Term term = taken(whole);
        if (term instanceof Terms.Reference reference) {
            embedded.add(reference.quantity());
        }
        Terms.operands(term).forEach(this::noteEmbedded);
    }

    /** The steps that take a line: the results, and the numbers that a later line names. */
    public List<Quantity> steps() {
        Set<MathText> named = new HashSet<>();
        sides.forEach(side -> formula(side, false).pieces().forEach(named::add));
        premises().forEach(premise -> premise.pieces().forEach(named::add));
        Deque<Quantity> lines = new ArrayDeque<>();
        List<Quantity> steps = frame.steps();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Quantity step = steps.get(i);
            if (!step.isNumber() || Values.isAbsent(step.valueIn(frame)) || Printer.isPlainNumber(step)) {
                continue;
            }
            MathText name = name(step);
            if (used.contains(step) ? named.contains(name) && !isAbsorbed(step, lines) : !onlyRenamesInput(step)) {
                MathText formula = formula(step, false);
                Stream.concat(Stream.of(formula), premises(step).stream())
                        .flatMap(MathText::pieces)
                        .forEach(named::add);
                Quantity renamed = whole(body(step));
                if (!formula.equals(name) || renamed == null || renamed.input() != null) {
                    lines.addFirst(step);
                }
            }
        }
        return List.copyOf(lines);
    }

    /** A line that holds the formula of a step may have the same symbol, as in {@code chi = chi(lambda, alpha)}. */
    private boolean isAbsorbed(Quantity step, Deque<Quantity> lines) {
        return !standIn(step).equals(step)
                || lines.stream()
                        .anyMatch(line -> !line.equals(step) && chain(line).contains(step));
    }

    private boolean onlyRenamesInput(Quantity step) {
        Quantity renamed = whole(body(step));
        return renamed != null && standIn(renamed).input() != null && !isLookup(renamed) && isSilent(step);
    }

    /** A step, and the formulas with parameters that it is nothing but a use of; the last gives its line the formula. */
    private List<Quantity> chain(Quantity step) {
        Quantity inner = whole(step.term());
        if (inner == null || inner.label().arguments().isEmpty() || embedded.contains(inner)) {
            return List.of(step);
        }
        return Stream.concat(Stream.of(step), chain(inner).stream()).toList();
    }

    private Term body(Quantity step) {
        List<Quantity> chain = chain(step);
        return chain.get(chain.size() - 1).term();
    }

    /** What is written for a quantity: itself, or what it equals where no special case applies. */
    Quantity standIn(Quantity quantity) {
        Quantity known = standIns.get(quantity);
        if (known == null) {
            Quantity renamed = quantity.input() == null && frame.has(quantity.slot()) ? whole(body(quantity)) : null;
            boolean givesWay = renamed != null
                    && !isLookup(renamed)
                    && !Printer.isPlainNumber(renamed)
                    && (renamed.input() != null
                            || (Terms.hasBranches(quantity.term())
                                    && renamed.label().arguments().isEmpty()))
                    && isSilent(quantity);
            known = givesWay ? standIn(Objects.requireNonNull(renamed)) : quantity;
            standIns.put(quantity, known);
        }
        return known;
    }

    private boolean isSilent(Quantity step) {
        return !notes(step).unverified() && premises(step).isEmpty();
    }

    /** Whether it is a figure from the findings of another rule. */
    static boolean isLookup(Quantity quantity) {
        return quantity.name().endsWith(")");
    }

    /** The quantity that a term comes down to, if it is no more than one. */
    private @Nullable Quantity whole(Term term) {
        Term taken = taken(term);
        if (taken instanceof Terms.OverLoads over
                && over.inner() instanceof Terms.Reference inner
                && isLookup(inner.quantity())) {
            return inner.quantity();
        }
        return taken instanceof Terms.Reference reference ? reference.quantity() : null;
    }

    /** What stands for a term: without its brackets, and of a choice the branch that was taken. */
    Term taken(Term term) {
        if (term instanceof Terms.Hoisted hoisted) {
            return taken(hoisted.inner());
        } else if (term instanceof Terms.Bracket bracket) {
            return taken(bracket.inner());
        } else if (term instanceof Terms.Choice choice) {
            double truth = choice.condition().valueIn(frame);
            return Values.isAbsent(truth) ? term : taken(truth != 0 ? choice.then() : choice.otherwise());
        } else if (term instanceof Terms.First first) {
            List<Term> known = known(first.candidates());
            return known.isEmpty() ? term : taken(known.get(0));
        } else if (term instanceof Terms.Application call
                && (Typesetter.dropsAbsent(call) || call.function() == Builtin.MIN)
                && contenders(call).size() == 1) {
            return taken(contenders(call).get(0));
        } else if (term instanceof Terms.Binary binary) {
            Operator sign = binary.operator();
            boolean adds = sign == Operator.PLUS || sign == Operator.MINUS;
            boolean multiplies = sign == Operator.TIMES || sign == Operator.DIVIDE;
            if ((adds || multiplies) && isIdle(binary.right(), adds ? 0 : 1)) {
                return taken(binary.left());
            } else if ((sign == Operator.PLUS || sign == Operator.TIMES) && isIdle(binary.left(), adds ? 0 : 1)) {
                return taken(binary.right());
            }
        }
        return term;
    }

    /** Whether a summand is 0, or a factor 1, because its special case does not apply: no stiffener, no second plane. */
    boolean isIdle(Term whole, double neutral) {
        if (whole.valueIn(frame) != neutral) {
            return false;
        }
        Term term = taken(whole);
        if (term instanceof Terms.Reference reference) {
            Quantity step = reference.quantity();
            return Terms.hasBranches(step.term())
                    && !step.notes().unverified()
                    && taken(step.term()) instanceof Terms.Constant
                    && new Premises(this, false)
                            .ofBranches(step.term())
                            .findAny()
                            .isEmpty();
        } else if (term instanceof Terms.Application call) {
            return (call.function() == Builtin.MIN || call.function() == Builtin.MAX)
                    && call.arguments().stream().allMatch(argument -> isIdle(argument, neutral));
        }
        return term instanceof Terms.Constant;
    }

    /** The arguments of a minimum or maximum that are written: not what is absent, nor the bound that is none. */
    List<Term> contenders(Terms.Application call) {
        List<Term> all = Typesetter.dropsAbsent(call) ? known(call.arguments()) : call.arguments();
        List<Term> bounds = all.stream()
                .filter(term -> !(taken(term) instanceof Terms.Constant fixed && Double.isInfinite(fixed.value())))
                .toList();
        return call.function() == Builtin.MIN && !bounds.isEmpty() ? bounds : all;
    }

    private List<Term> known(List<Term> terms) {
        return terms.stream()
                .filter(term -> !Values.isAbsent(term.valueIn(frame)))
                .toList();
    }

    /** A letter such as the i of a brace always shows; a longer binding only where it tells two quantities apart. */
    @Nullable
    String qualifier(Quantity quantity) {
        String own = quantity.label().qualifier();
        boolean tells = own != null
                && (own.length() <= 2
                        || Stream.concat(used.stream(), frame.steps().stream())
                                .anyMatch(other -> other.name().equals(quantity.name())
                                        && !own.equals(other.label().qualifier())));
        return tells ? own : null;
    }

    /** The other uses of a formula with parameters that have a symbol in this calculation. */
    Stream<Quantity> rivals(Quantity step) {
        return frame.namesakesOf(step).stream()
                .filter(other -> frame.has(other.slot()) && (embedded.contains(other) || !wholes.contains(other)));
    }

    Frame frame() {
        return frame;
    }

    ShownUnits units() {
        return units;
    }

    public MathText name(Quantity step) {
        return setter(false).name(step);
    }

    /** Empty where the step only fetches the result of another check, which its meaning names. */
    public MathText formula(Quantity step, boolean withNumbers) {
        Quantity renamed = whole(body(step));
        return renamed != null && isLookup(renamed) && !notes(step).meaning().isEmpty()
                ? MathText.none()
                : formula(body(step), withNumbers);
    }

    public MathText formula(Term term, boolean withNumbers) {
        return setter(withNumbers).set(term);
    }

    public MathText formula(Criterion criterion, boolean withNumbers) {
        return MathText.joined(criterion.parts(setter(withNumbers)::set, MathText::operator), MathText.none());
    }

    /** In symbols, to stand in a line of text. */
    public String inline(Term term) {
        return new Typesetter(this, false, true).set(term).linear();
    }

    public String result(Quantity step) {
        Unit unit = units.ofQuantity(step);
        return unit.format(unit.fromBase(step.valueIn(frame))).replace('-', '−');
    }

    /** The meaning of a step's line, with the sources of all that went into its formula. */
    public Definition.Notes notes(Quantity step) {
        List<Definition.Notes> all = chain(step).stream().map(Quantity::notes).toList();
        return new Definition.Notes(
                all.stream()
                        .map(Definition.Notes::meaning)
                        .filter(meaning -> !meaning.isEmpty())
                        .findFirst()
                        .orElse(""),
                all.stream()
                        .map(Definition.Notes::clause)
                        .filter(clause -> !clause.isEmpty())
                        .flatMap(CLAUSES::splitAsStream)
                        .distinct()
                        .collect(Collectors.joining("; ")),
                all.stream().anyMatch(Definition.Notes::unverified));
    }

    /** Why the formula of a step took its branches. */
    public List<MathText> premises(Quantity step) {
        Premises premises = new Premises(this, true);
        return chain(step).stream()
                .flatMap(link -> premises.ofBranches(link.term()))
                .distinct()
                .toList();
    }

    /** The figures by which the rule applies, and why the sides of its comparison took their branches. */
    public List<MathText> premises() {
        return Stream.concat(
                        conditions.stream().flatMap(new Premises(this, false)::of),
                        sides.stream().flatMap(new Premises(this, true)::ofBranches))
                .distinct()
                .toList();
    }

    private Typesetter setter(boolean withNumbers) {
        return new Typesetter(this, withNumbers, false);
    }
}
