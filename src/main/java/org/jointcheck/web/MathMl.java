package org.jointcheck.web;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.text.Language;
import org.jointcheck.text.Markup;
import org.jointcheck.text.MathText;

/** A formula as MathML, which the browser sets. */
final class MathMl {
    private final Language language;

    MathMl(Language language) {
        this.language = language;
    }

    /** Empty for an empty formula. Each part of its outermost run is an element of its own, so that a line can wrap. */
    String of(MathText text) {
        return text.isEmpty()
                ? ""
                : pieces(text)
                        .map(piece -> "<math xmlns=\"http://www.w3.org/1998/Math/MathML\" displaystyle=\"true\">"
                                + element(piece) + "</math>")
                        .collect(Collectors.joining("", "<span xmlns=\"http://www.w3.org/1999/xhtml\">", "</span>"));
    }

    private static Stream<MathText> pieces(MathText text) {
        return text instanceof MathText.Run run ? run.parts().stream().flatMap(MathMl::pieces) : Stream.of(text);
    }

    private String element(MathText text) {
        if (text instanceof MathText.Sign sign) {
            return sign(sign);
        } else if (text instanceof MathText.Run run) {
            return tag("mrow", run.parts().stream().map(this::element).collect(Collectors.joining()));
        } else if (text instanceof MathText.Fraction fraction) {
            return tag("mfrac", element(fraction.above()) + element(fraction.below()));
        } else if (text instanceof MathText.Root root) {
            return tag("msqrt", element(root.inner()));
        } else if (text instanceof MathText.Power power) {
            return tag("msup", element(power.base()) + element(power.exponent()));
        }
        MathText.Fenced fenced = (MathText.Fenced) text;
        String inner = element(fenced.inner());
        // Without a mathematical font, a bracket that may stretch is too tall for one line.
        String fence = inner.contains("<mfrac>") ? "mo" : "mtext";
        return tag("mrow", tag(fence, fenced.bars() ? "|" : "(") + inner + tag(fence, fenced.bars() ? "|" : ")"));
    }

    private String sign(MathText.Sign sign) {
        List<Markup.Run> runs = Markup.runs(language.markup(sign));
        String base = runs.isEmpty() ? "" : runs.get(0).text();
        if (sign.role() != MathText.Role.SYMBOL) {
            // As text, a sign keeps the spaces that it has on paper.
            return token(
                    sign.role() == MathText.Role.NUMBER ? "mn" : "mtext",
                    sign.role() == MathText.Role.OPERATOR ? base.replace(' ', '\u00A0') : base);
        }
        return runs.size() == 2 && runs.get(1).level() == Markup.Level.SUBSCRIPT
                ? tag("msub", token("mi", base) + token("mtext", runs.get(1).text()))
                : token("mi", runs.stream().map(Markup.Run::text).collect(Collectors.joining()));
    }

    private static String token(String name, String text) {
        return tag(name, text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
    }

    private static String tag(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
