package org.jointcheck.formula;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** Writes terms for people: in symbols, or with the numbers put in. */
public final class Printer {
    private static final int DIGITS = 5;

    private enum Style {
        SYMBOLS,
        /** Symbols, but of an {@code and} or an {@code or} only the side that settles it. */
        REASONS,
        /** The same, with the numbers put in. */
        NUMBERS
    }

    private final Notation notation;
    private final @Nullable Frame frame;
    private final Style style;

    private Printer(Notation notation, @Nullable Frame frame, Style style) {
        this.notation = notation;
        this.frame = frame;
        this.style = style;
    }

    /** Symbols, with every branch of an {@code if}. */
    public static Printer general(Notation notation) {
        return new Printer(notation, null, Style.SYMBOLS);
    }

    /** Symbols, with only the branches that were taken in a frozen frame. */
    public static Printer symbols(Notation notation, Frame frame) {
        return new Printer(notation, frame, Style.SYMBOLS);
    }

    /** Like {@link #symbols}, with the numbers put in, in N and mm. What is true or false keeps its name. */
    public static Printer numbers(Notation notation, Frame frame) {
        return new Printer(notation, frame, Style.NUMBERS);
    }

    /** The left side of a quantity's line. */
    public String name(Quantity quantity) {
        return quantity.printedName().in(notation, () -> spell(quantity));
    }

    private String spell(Quantity quantity) {
        Quantity.Label label = quantity.label();
        if (label.name().contains("(")) {
            return label.name();
        }
        String name = Terms.isTruth(quantity.term())
                ? label.name() + (label.qualifier() == null ? "" : "(" + label.qualifier() + ")")
                : notation.symbol(label.name(), label.qualifier());
        return label.arguments().isEmpty()
                ? name
                : name + "(" + general(notation).list(label.arguments()) + ")";
    }

    /** The right side of a quantity's line. */
    public String formula(Quantity quantity) {
        return remembered(quantity.printedFormula(), () -> rightSide(quantity));
    }

    private String rightSide(Quantity quantity) {
        // Without brackets, the equals sign of a condition would run into those of its line.
        boolean compound = !isNumber(quantity) && taken(quantity.term()) instanceof Terms.Binary;
        return compound ? "(" + print(quantity.term()) + ")" : print(quantity.term());
    }

    public String print(Criterion criterion) {
        return remembered(criterion.printed(), () -> criterion.print(this::print));
    }

    private String remembered(@Nullable Printout printout, Supplier<String> printer) {
        return style != Style.SYMBOLS || printout == null ? printer.get() : printout.in(notation, printer);
    }

    /** A quantity's value in its own unit. */
    public static String result(Quantity quantity, Frame frame) {
        double value = quantity.valueIn(frame);
        if (Values.isAbsent(value)) {
            return "–";
        }
        Unit unit = quantity.unit();
        return Terms.isTruth(quantity.term())
                ? truth(value)
                : unit.format(unit.fromBase(value)).replace('-', '−');
    }

    /** Whether a quantity is a number, and not true or false. */
    public static boolean isNumber(Quantity quantity) {
        return quantity.isNumber();
    }

    /** The condition of the branch that a quantity's formula took; empty if it has none. */
    public String branchCondition(Quantity quantity) {
        Term term = bare(quantity.term());
        while (frame != null && term instanceof Terms.Choice choice) {
            if (Values.isTrue(choice.condition().valueIn(frame))) {
                return print(choice.condition());
            }
            term = bare(choice.otherwise());
        }
        return "";
    }

    /** Why a condition holds: its parts that must all hold, and of its alternatives the first that does. */
    public List<String> reasons(Term condition) {
        if (style == Style.SYMBOLS) {
            return new Printer(notation, frame, Style.REASONS).reasons(condition);
        }
        Term term = taken(condition);
        if (term instanceof Terms.Bracket bracket) {
            return reasons(bracket.inner());
        } else if (term instanceof Terms.Binary both && both.operator() == Operator.AND) {
            return Stream.concat(reasons(both.left()).stream(), reasons(both.right()).stream())
                    .toList();
        }
        return List.of(print(term));
    }

    public String print(Term whole) {
        Term term = taken(whole);
        if (term instanceof Terms.Constant constant) {
            return constant.text();
        } else if (term instanceof Terms.Reference reference) {
            return reference(reference.quantity());
        } else if (term instanceof Terms.Bracket bracket) {
            boolean flag = Terms.isTruth(bracket) && !(taken(bracket.inner()) instanceof Terms.Binary);
            return flag ? print(bracket.inner()) : "(" + print(bracket.inner()) + ")";
        } else if (term instanceof Terms.Negation negation) {
            return "−" + operand(negation.operand());
        } else if (term instanceof Terms.Not not) {
            return "not " + operand(not.operand());
        } else if (term instanceof Terms.Binary binary) {
            return binary(binary);
        } else if (term instanceof Terms.Application call) {
            return application(call);
        } else if (term instanceof Terms.OverLoads overLoads) {
            return style == Style.NUMBERS && frame != null && !Terms.isTruth(term)
                    ? number(whole.valueIn(frame))
                    : overLoads.name() + "(" + general(notation).print(overLoads.inner()) + ")";
        }
        return (term instanceof Terms.Choice ? "if(" : "first(") + list(Terms.operands(term)) + ")";
    }

    private String binary(Terms.Binary binary) {
        if (binary.operator() == Operator.POWER) {
            return notation.power(operand(binary.left()), operand(binary.right()));
        }
        if (binary.operator().yieldsTruth()) {
            return side(binary.left(), binary.operator())
                    + binary.operator().printed()
                    + side(binary.right(), binary.operator());
        }
        boolean sum = binary.operator() == Operator.PLUS || binary.operator() == Operator.MINUS;
        return operand(binary.left(), !sum) + binary.operator().printed() + operand(binary.right(), !sum);
    }

    private String application(Terms.Application call) {
        Term first = call.arguments().get(0);
        return switch (call.function()) {
            case GIVEN -> "given(" + new Printer(notation, frame, Style.SYMBOLS).print(first) + ")";
            case ABS -> "|" + print(unbracketed(first)) + "|";
            case SQRT -> "√" + factor(first);
            case RATIO -> factor(first) + "/" + factor(call.arguments().get(1));
            case LEAST -> "min(" + list(call.arguments()) + ")";
            case GREATEST -> "max(" + list(call.arguments()) + ")";
            default -> call.function().written() + "(" + list(call.arguments()) + ")";
        };
    }

    /** Whether a step only names a plain number, which reads better in its place than on a line of its own. */
    public static boolean isPlainNumber(Quantity quantity) {
        Term term = quantity.term() instanceof Terms.Negation negation ? negation.operand() : quantity.term();
        return term instanceof Terms.Constant && quantity.unit() == Unit.NONE;
    }

    private String reference(Quantity quantity) {
        if (isPlainNumber(quantity)) {
            return print(quantity.term());
        }
        if (style != Style.NUMBERS || frame == null || !frame.has(quantity.slot()) || !isNumber(quantity)) {
            return name(quantity);
        }
        String value = number(quantity.valueIn(frame));
        return quantity.unit() == Unit.ANGLE ? value + "°" : value;
    }

    private static String number(double value) {
        return Numbers.significant(value, DIGITS).replace('-', '−');
    }

    private static String truth(double value) {
        return value != 0 ? "yes" : "no";
    }

    /** An operand of arithmetic: a negative number needs brackets, and so does what replaces a function call. */
    private String operand(Term term) {
        return operand(term, true);
    }

    private String operand(Term term, boolean tight) {
        Term shown = taken(term);
        boolean wasCall = shown instanceof Terms.Binary && !(bare(term) instanceof Terms.Binary);
        boolean isRatio = tight && shown instanceof Terms.Application call && call.function() == Builtin.RATIO;
        String text = print(term);
        boolean negative =
                text.startsWith("−") && !(shown instanceof Terms.Binary) && !(bare(term) instanceof Terms.Negation);
        return wasCall || isRatio || negative ? "(" + text + ")" : text;
    }

    private String factor(Term term) {
        Term shown = taken(term);
        return shown instanceof Terms.Binary || shown instanceof Terms.Negation
                ? "(" + print(term) + ")"
                : operand(term);
    }

    private String list(List<Term> terms) {
        StringJoiner list = new StringJoiner(", ");
        terms.forEach(term -> list.add(print(unbracketed(term))));
        return list.toString();
    }

    /** A number needs no brackets beside a comparison sign; alternatives that replace an {@code if} need them beside and. */
    private String side(Term term, Operator beside) {
        if (beside == Operator.AND && taken(term) instanceof Terms.Binary inner && inner.operator() == Operator.OR) {
            return "(" + print(term) + ")";
        }
        return print(Terms.isTruth(term) ? term : unbracketed(term));
    }

    private static Term unbracketed(Term term) {
        return bare(term) instanceof Terms.Bracket bracket ? bracket.inner() : term;
    }

    /** What stands for a term: of a choice, the branch that was taken. */
    private Term taken(Term whole) {
        Term term = bare(whole);
        if (frame != null && term instanceof Terms.Choice choice) {
            double truth = choice.condition().valueIn(frame);
            return Values.isAbsent(truth) ? term : taken(truth != 0 ? choice.then() : choice.otherwise());
        }
        if (frame != null
                && style != Style.SYMBOLS
                && term instanceof Terms.Binary binary
                && binary.operator().isLogical()) {
            for (Term side : List.of(binary.left(), binary.right())) {
                if (binary.operator().isSettledBy(side.valueIn(frame))) {
                    return taken(unbracketed(side));
                }
            }
        }
        if (frame != null && term instanceof Terms.First first) {
            for (Term candidate : first.candidates()) {
                if (!Values.isAbsent(candidate.valueIn(frame))) {
                    return taken(candidate);
                }
            }
        }
        return term;
    }

    private static Term bare(Term term) {
        return term instanceof Terms.Hoisted hoisted ? bare(hoisted.inner()) : term;
    }
}
