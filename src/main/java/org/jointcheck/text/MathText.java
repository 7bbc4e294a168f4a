package org.jointcheck.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A formula as it is set on paper. The PDF and the web page draw the same tree. */
public sealed interface MathText {

    enum Role {
        /** In {@link Markup}. */
        SYMBOL,
        /** With its unit, if it has one. */
        NUMBER,
        /** A line may end after it. */
        OPERATOR,
        /** English, for a {@link Language} to say. */
        WORDS
    }

    record Sign(Role role, String text) implements MathText {}

    record Run(List<MathText> parts) implements MathText {}

    record Fraction(MathText above, MathText below) implements MathText {}

    record Root(MathText inner) implements MathText {}

    record Power(MathText base, MathText exponent) implements MathText {}

    /** In round brackets, or between the bars of an absolute value. */
    record Fenced(MathText inner, boolean bars) implements MathText {}

    static MathText none() {
        return new Run(List.of());
    }

    static MathText symbol(String markup) {
        return new Sign(Role.SYMBOL, markup);
    }

    /** With a true minus sign, and {@code 1.7e11} as 1.7·10¹¹. */
    static MathText number(String written) {
        String text = written.replace('−', '-');
        int mark = text.indexOf('e');
        if (mark < 0 || !text.matches("-?[\\d.]+e-?\\d+( .*)?")) {
            return new Sign(Role.NUMBER, text.replace('-', '−'));
        }
        int end = (text + " ").indexOf(' ');
        String exponent = text.substring(mark + 1, end)
                .chars()
                .mapToObj(sign -> String.valueOf("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(sign))))
                .collect(Collectors.joining());
        return number(text.substring(0, mark) + "·10" + exponent + text.substring(end));
    }

    static MathText operator(String text) {
        return new Sign(Role.OPERATOR, text);
    }

    static MathText words(String english) {
        return new Sign(Role.WORDS, english);
    }

    static MathText of(MathText... parts) {
        return new Run(List.of(parts));
    }

    static MathText bracketed(MathText inner) {
        return new Fenced(inner, false);
    }

    static MathText joined(List<MathText> parts, MathText between) {
        List<MathText> all = new ArrayList<>();
        for (MathText part : parts) {
            if (!all.isEmpty()) {
                all.add(between);
            }
            all.add(part);
        }
        return all.size() == 1 ? all.get(0) : new Run(List.copyOf(all));
    }

    default boolean isEmpty() {
        return equals(none());
    }

    /** Itself, and all that it is made of. */
    default Stream<MathText> pieces() {
        List<MathText> parts = List.of();
        if (this instanceof Run run) {
            parts = run.parts();
        } else if (this instanceof Fraction fraction) {
            parts = List.of(fraction.above(), fraction.below());
        } else if (this instanceof Root root) {
            parts = List.of(root.inner());
        } else if (this instanceof Power power) {
            parts = List.of(power.base(), power.exponent());
        } else if (this instanceof Fenced fenced) {
            parts = List.of(fenced.inner());
        }
        return Stream.concat(Stream.of(this), parts.stream().flatMap(MathText::pieces));
    }

    /** On one line, in {@link Markup}. */
    default String linear() {
        if (this instanceof Sign sign) {
            return sign.text();
        } else if (this instanceof Run run) {
            return run.parts().stream().map(MathText::linear).collect(Collectors.joining());
        } else if (this instanceof Fraction fraction) {
            return fraction.above().enclosed() + "/" + fraction.below().enclosed();
        } else if (this instanceof Root root) {
            return "√" + root.inner().enclosed();
        } else if (this instanceof Power power) {
            String exponent = power.exponent().linear();
            return power.base().linear() + (exponent.contains("{") ? "^(" + exponent + ")" : "^{" + exponent + "}");
        }
        Fenced fenced = (Fenced) this;
        return fenced.bars()
                ? "|" + fenced.inner().linear() + "|"
                : "(" + fenced.inner().linear() + ")";
    }

    private String enclosed() {
        boolean single = this instanceof Fenced
                || (this instanceof Sign sign && !sign.text().contains(" "));
        return single ? linear() : "(" + linear() + ")";
    }
}
