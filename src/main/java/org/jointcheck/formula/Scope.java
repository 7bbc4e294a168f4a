package org.jointcheck.formula;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the names in a rule's formulas can stand for, besides its own lines and the named formulas. */
public interface Scope {
    /**
     * Finds a symbol.
     *
     * @param qualifier the fact to take it from; for {@code i.b} that is {@code i}
     * @param strict whether only that fact may offer it; else the qualifier only settles a tie
     * @throws FormulaException if several facts offer it
     */
    Optional<Input> symbol(String name, @Nullable String qualifier, boolean strict, Place place);

    /** Finds a call such as {@code resistanceOf('tag', part)}; its arguments are words, the quoted ones in quotes. */
    Optional<Input> lookup(String function, List<String> arguments, Place place);

    boolean hasQualifier(String qualifier);

    /** What to add to "unknown symbol": where else it could be had, or a like name. */
    String hint(String name, Collection<String> otherNames);
}
