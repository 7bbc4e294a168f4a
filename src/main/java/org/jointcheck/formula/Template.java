package org.jointcheck.formula;

import java.util.List;
import org.jointcheck.unit.Unit;

/** A sentence with symbols in braces, as in {@code A throat of {aMin} is needed}. */
public final class Template {
    private final List<String> texts;
    private final List<Quantity> quantities;

    /** There is one text before each quantity, and one after the last. */
    Template(List<String> texts, List<Quantity> quantities) {
        this.texts = List.copyOf(texts);
        this.quantities = List.copyOf(quantities);
    }

    /** A sentence without symbols. */
    public static Template of(String sentence) {
        return new Template(List.of(sentence), List.of());
    }

    public List<Quantity> quantities() {
        return quantities;
    }

    public String fill(Frame frame) {
        StringBuilder sentence = new StringBuilder(texts.get(0));
        for (int i = 0; i < quantities.size(); i++) {
            Unit unit = quantities.get(i).unit();
            sentence.append(unit.format(unit.fromBase(quantities.get(i).valueIn(frame))))
                    .append(texts.get(i + 1));
        }
        return sentence.toString();
    }
}
