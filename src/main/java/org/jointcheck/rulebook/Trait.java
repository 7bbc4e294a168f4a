package org.jointcheck.rulebook;

import java.util.List;
import org.jointcheck.text.Keywords;

/** What a frame model must know of a type, from its line {@code trait}. */
public enum Trait {
    /** It is a hinge, so the model must have no moment there. */
    PINNED,
    /** As a splice, it takes no kink. */
    STRAIGHT;

    static Trait named(String word, Block line) {
        List<String> known = Keywords.all(Trait.class);
        if (!known.contains(word)) {
            throw line.fault("expected one of " + String.join(", ", known) + ", not '" + word + "'");
        }
        return values()[known.indexOf(word)];
    }
}
