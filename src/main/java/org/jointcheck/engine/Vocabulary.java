package org.jointcheck.engine;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jointcheck.formula.Definition;

/** Everything that the rules of one family can name. */
record Vocabulary(
        Map<String, FactType> facts, Map<String, Definition> formulas, Set<String> annexSymbols, List<RuleText> rules) {
    List<String> idsAndTags() {
        return rules.stream()
                .flatMap(rule -> Stream.concat(Stream.of(rule.id()), rule.tags().stream()))
                .toList();
    }
}
