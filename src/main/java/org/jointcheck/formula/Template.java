package org.jointcheck.formula;

import java.util.List;
import org.jointcheck.unit.Unit;

/**
 * A sentence with symbols in braces, as in {@code A throat of {aMin} is needed}.
 *
 * @param texts one before each quantity, and one after the last
 */
public record Template(List<String> texts, List<Quantity> quantities) {
    public Template {
        texts = List.copyOf(texts);
        quantities = List.copyOf(quantities);
    }

    /** A sentence without symbols. */
    public static Template of(String sentence) {
        return new Template(List.of(sentence), List.of());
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
