package org.jointcheck.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jointcheck.text.MathText;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Unit;

/** Sets terms as a textbook would, in symbols or with the numbers put in, and with only the branches that were taken. */
final class Typesetter {
    private static final int DIGITS = 5;
    private static final Term ONE = new Terms.Constant("1", 1);
    private static final MathText TIMES = MathText.operator("·");
    private static final MathText COMMA = MathText.operator(", ");

    /** How firmly a piece holds together, which decides where it needs brackets. */
    private enum Hold {
        SUM,
        QUOTIENT,
        PRODUCT,
        POWER,
        ATOM
    }

    private record Piece(MathText text, Hold hold) {
        MathText atLeast(Hold needed) {
            return hold.compareTo(needed) >= 0 ? text : MathText.bracketed(text);
        }
    }

    private final Manuscript manuscript;
    private final Frame frame;
    private final ShownUnits units;
    private final boolean numbers;

    /** Whether a quotient takes a slash: within a fraction, an exponent or a line of text. */
    private final boolean flat;

    Typesetter(Manuscript manuscript, boolean numbers, boolean flat) {
        this.manuscript = manuscript;
        this.frame = manuscript.frame();
        this.units = manuscript.units();
        this.numbers = numbers;
        this.flat = flat;
    }

    MathText set(Term term) {
        return piece(term).text();
    }

    /** A formula with parameters shows only the arguments that tell it from its other uses in this calculation. */
    MathText name(Quantity quantity) {
        Quantity.Label label = quantity.label();
        String name = label.arguments().stream()
                .filter(Terms::isTruth)
                .findFirst()
                .map(truth -> Symbols.variant(label.name(), Values.isTrue(truth.valueIn(frame))))
                .orElse(label.name());
        MathText symbol = MathText.symbol(Symbols.markup(name, manuscript.qualifier(quantity)));
        List<List<Term>> others = manuscript
                .rivals(quantity)
                .map(other -> other.label().arguments())
                .filter(arguments -> arguments.size() == label.arguments().size())
                .toList();
        Typesetter plain = new Typesetter(manuscript, false, true);
        List<Term> own = label.arguments();
        List<Integer> differing = IntStream.range(0, own.size())
                .filter(i -> !Terms.isTruth(own.get(i))
                        && !Values.isAbsent(own.get(i).valueIn(frame)))
                .filter(i -> others.stream().anyMatch(other -> !other.get(i).equals(own.get(i))))
                .boxed()
                .toList();
        List<MathText> telling = differing.stream()
                .filter(i -> others.stream().noneMatch(other -> other.get(i).equals(own.get(i))))
                .findFirst()
                .map(List::of)
                .orElse(differing)
                .stream()
                .map(i -> plain.set(own.get(i)))
                .toList();
        return telling.isEmpty() ? symbol : MathText.of(symbol, MathText.bracketed(MathText.joined(telling, COMMA)));
    }

    static boolean dropsAbsent(Terms.Application call) {
        return call.function() == Builtin.LEAST || call.function() == Builtin.GREATEST;
    }

    private Piece piece(Term whole) {
        Term term = manuscript.taken(whole);
        if (term instanceof Terms.Constant constant) {
            return atom(Terms.isTruth(term) ? yesOrNo(constant.value()) : MathText.number(constant.text()));
        } else if (term instanceof Terms.Reference reference) {
            return reference(manuscript.standIn(reference.quantity()));
        } else if (term instanceof Terms.Negation negation) {
            return new Piece(
                    MathText.of(MathText.number("-"), piece(negation.operand()).atLeast(Hold.QUOTIENT)), Hold.SUM);
        } else if (term instanceof Terms.Not not) {
            return new Piece(MathText.of(MathText.words("not"), MathText.bracketed(set(not.operand()))), Hold.PRODUCT);
        } else if (term instanceof Terms.Binary binary) {
            return binary(binary);
        } else if (term instanceof Terms.Application call) {
            return application(call);
        } else if (term instanceof Terms.OverLoads over) {
            return overLoads(over, whole);
        }
        // No branch was taken, so there is no value.
        return atom(MathText.number("–"));
    }

    private static MathText yesOrNo(double truth) {
        return MathText.words(truth != 0 ? "yes" : "no");
    }

    private Piece reference(Quantity quantity) {
        if (Printer.isPlainNumber(quantity)) {
            return piece(quantity.term());
        } else if (!quantity.isNumber()) {
            return new Piece(statement(quantity), Hold.SUM);
        }
        return numbers && frame.has(quantity.slot())
                ? value(quantity.valueIn(frame), units.ofQuantity(quantity))
                : atom(name(quantity));
    }

    /** What is true or false is called by its meaning. */
    static MathText statement(Quantity truth) {
        String meaning = truth.notes().meaning().replaceFirst("(?i)^whether ", "");
        return meaning.isEmpty()
                ? MathText.symbol(Symbols.markup(truth.name(), truth.label().qualifier()))
                : MathText.words(meaning);
    }

    /** Only a unit that is not made of N and mm is written, so a bare number is always right in those. */
    private static Piece value(double value, Unit unit) {
        boolean written = Double.isFinite(value) && value != 0 && (unit.toBase(1) != 1 || unit == Unit.ANGLE);
        String digits = Numbers.significant(written ? unit.fromBase(value) : value, DIGITS);
        Hold hold = value < 0 ? Hold.SUM : written || digits.contains("e") ? Hold.PRODUCT : Hold.ATOM;
        return new Piece(MathText.number(written ? unit.label(digits) : digits), hold);
    }

    /** The other load cases are not in the frame, so their branches are not known here. */
    private Piece overLoads(Terms.OverLoads over, Term whole) {
        if (numbers && !Terms.isTruth(over)) {
            return value(whole.valueIn(frame), units.of(over));
        }
        if (over.inner() instanceof Terms.Reference inner && Manuscript.isLookup(inner.quantity())) {
            return atom(name(inner.quantity()));
        }
        String words = switch (over.name()) {
            case "any" -> "in any load case";
            case "all" -> "in all load cases";
            case "highest" -> "highest of all load cases";
            default -> "lowest of all load cases";
        };
        MathText inner = readsOtherCases(over.inner())
                ? MathText.symbol(Printer.general(Notation.MARKUP).print(over.inner()))
                : new Typesetter(manuscript, false, true).set(over.inner());
        return atom(MathText.of(MathText.words(words), MathText.operator(" "), MathText.bracketed(inner)));
    }

    private static boolean readsOtherCases(Term term) {
        return term instanceof Terms.Choice
                || term instanceof Terms.First
                || (term instanceof Terms.Application call && dropsAbsent(call))
                || Terms.operands(term).stream().anyMatch(Typesetter::readsOtherCases);
    }

    private Piece binary(Terms.Binary binary) {
        Operator operator = binary.operator();
        if (operator == Operator.TIMES || operator == Operator.DIVIDE) {
            List<Term> above = new ArrayList<>();
            List<Term> below = new ArrayList<>();
            gather(binary, above, below);
            return quotient(above.isEmpty() ? List.of(ONE) : above, below);
        }
        Piece left = piece(binary.left());

        if (operator == Operator.POWER) {
            return new Piece(
                    new MathText.Power(left.atLeast(Hold.ATOM), flattened().set(binary.right())), Hold.POWER);
        }
        Piece right = piece(binary.right());
        if (operator.isLogical()) {
            MathText space = MathText.operator(" ");
            MathText word = MathText.words(operator.written());
            return new Piece(
                    MathText.of(left.atLeast(Hold.ATOM), space, word, space, right.atLeast(Hold.ATOM)), Hold.SUM);
        }
        MathText second = operator.yieldsTruth() ? right.text() : right.atLeast(Hold.QUOTIENT);
        return new Piece(MathText.of(left.text(), MathText.operator(operator.printed()), second), Hold.SUM);
    }

    /** {@code a·b/c·d/e} is one fraction. */
    private void gather(Term term, List<Term> above, List<Term> below) {
        if (term instanceof Terms.Hoisted hoisted && hoisted.inner() instanceof Terms.Binary) {
            gather(hoisted.inner(), above, below);
        } else if (term instanceof Terms.Binary binary
                && (binary.operator() == Operator.TIMES || binary.operator() == Operator.DIVIDE)) {
            gather(binary.left(), above, below);
            if (!manuscript.isIdle(binary.right(), 1)) {
                (binary.operator() == Operator.TIMES ? above : below).add(binary.right());
            }
        } else if (!manuscript.isIdle(term, 1)) {
            above.add(term);
        }
    }

    private Piece quotient(List<Term> above, List<Term> below) {
        if (below.isEmpty()) {
            return product(above);
        }
        Piece top = flattened().product(above);
        Piece bottom = flattened().product(below);
        return flat
                ? new Piece(
                        MathText.of(top.atLeast(Hold.PRODUCT), MathText.operator("/"), bottom.atLeast(Hold.POWER)),
                        Hold.QUOTIENT)
                : new Piece(new MathText.Fraction(top.text(), bottom.text()), Hold.PRODUCT);
    }

    private Piece product(List<Term> factors) {
        if (factors.size() == 1) {
            return piece(factors.get(0));
        }
        return new Piece(
                MathText.joined(
                        factors.stream()
                                .map(factor -> piece(factor).atLeast(Hold.PRODUCT))
                                .toList(),
                        TIMES),
                Hold.PRODUCT);
    }

    private Piece application(Terms.Application call) {
        List<Term> arguments = call.arguments();
        Term first = arguments.get(0);
        return switch (call.function()) {
            case ABS -> atom(new MathText.Fenced(set(first), true));
            case SQRT -> new Piece(new MathText.Root(set(first)), Hold.POWER);
            case RATIO -> quotient(List.of(first), List.of(arguments.get(1)));
            case GIVEN ->
                new Piece(
                        MathText.of(
                                new Typesetter(manuscript, false, true).set(first),
                                MathText.operator(" "),
                                MathText.words("given")),
                        Hold.SUM);
            case MIN, LEAST -> function("min", manuscript.contenders(call));
            case GREATEST -> function("max", manuscript.contenders(call));
            case SIN, COS, TAN ->
                first instanceof Terms.Constant angle
                        ? function(call.function().written(), MathText.number(angle.text() + "°"))
                        : function(call.function().written(), arguments);
            case ASIN -> function("arcsin", arguments);
            case ATAN -> function("arctan", arguments);
            case RADIANS -> function("arc", arguments);
            default -> function(call.function().written(), arguments);
        };
    }

    private Piece function(String name, List<Term> arguments) {
        return function(name, MathText.joined(arguments.stream().map(this::set).toList(), COMMA));
    }

    private static Piece function(String name, MathText list) {
        return new Piece(MathText.of(MathText.symbol(name), MathText.bracketed(list)), Hold.POWER);
    }

    private Typesetter flattened() {
        return new Typesetter(manuscript, numbers, true);
    }

    private static Piece atom(MathText text) {
        return new Piece(text, Hold.ATOM);
    }
}
