package org.jointcheck.formula;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A text in each notation, printed when first asked for. A large job asks for the same one a million times. */
final class Printout {
    // Threads may race, but all arrive at the same text.
    private @Nullable String plain;
    private @Nullable String markup;

    String in(Notation notation, Supplier<String> printer) {
        String text = notation == Notation.PLAIN ? plain : markup;
        if (text == null) {
            text = printer.get();
            if (notation == Notation.PLAIN) {
                plain = text;
            } else {
                markup = text;
            }
        }
        return text;
    }
}
