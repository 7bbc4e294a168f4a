package org.jointcheck.engine;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jointcheck.formula.Definition;
import org.jointcheck.formula.Place;
import org.jointcheck.rulebook.FirstRelease;
import org.jointcheck.rulebook.RuleBook;

/** Everything that the rules of one family can name. */
record Vocabulary(Map<String, FactType> facts, Map<String, Definition> formulas, RuleBook book, List<RuleText> rules) {
    Set<String> annexSymbols() {
        return book.annexSymbols();
    }

    /** In the user's own texts, a symbol that a fact has gained since the first release yields to their formula. */
    boolean yieldsToAFormula(FactType fact, String symbol, Place use) {
        Definition formula = formulas.get(symbol);
        return formula != null
                && book.isUsersOwn(formula.place())
                && book.isUsersOwn(use)
                && !FirstRelease.hadSymbol(fact.name(), symbol);
    }

    List<String> idsAndTags() {
        return rules.stream()
                .flatMap(rule -> Stream.concat(Stream.of(rule.id()), rule.tags().stream()))
                .toList();
    }
}
