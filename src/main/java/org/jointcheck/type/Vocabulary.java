package org.jointcheck.type;

import java.util.Map;
import java.util.Set;
import org.jointcheck.formula.FormulaException;
import org.jointcheck.formula.Place;
import org.jointcheck.rulebook.Block;
import org.jointcheck.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * What the lines of one type can name, besides its fields.
 *
 * @param formulas the named formulas of its rules; null for rules of format 1, which may lack any of them
 */
record Vocabulary(
        Calls calls,
        Map<String, Block> defines,
        Map<String, Class<? extends Record>> facts,
        @Nullable Set<String> formulas) {

    void requireFormula(String name, Place place) {
        if (formulas != null && !formulas.contains(name)) {
            throw new FormulaException(place, "the rules have no formula " + name + Spelling.hint(name, formulas));
        }
    }
}
