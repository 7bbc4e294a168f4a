package org.jointcheck.engine;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jointcheck.result.Status;

/**
 * What the conditions of a family's rules can see of a fact: its class, and the components whose names stand in any
 * {@code when}. Drools cannot tell two facts apart that look the same.
 */
final class Sight {
    private static final Set<String> KEYWORDS = Set.of(
            "rule",
            "agenda",
            "group",
            "salience",
            "when",
            "then",
            "not",
            "exists",
            "and",
            "or",
            "in",
            "contains",
            "matches",
            "true",
            "false",
            "null",
            "Status");

    /** By these a consequence reaches Drools without {@code calc}. */
    private static final Pattern PAST_CALC = Pattern.compile("drools|kcontext|consequenceCtx|.*__Handle__|insert.*"
            + "|modify.*|update|delete|retract|bolster|don|shed|ward|grant|entryPoints|exitPoints");

    /** Those whose equality says all about them. */
    private static final Set<Class<?>> PLAIN = Set.of(
            String.class,
            Set.class,
            boolean.class,
            Boolean.class,
            double.class,
            Double.class,
            int.class,
            Integer.class);

    private final Map<Class<?>, FactType.Component[]> seen;

    private Sight(Map<Class<?>, FactType.Component[]> seen) {
        this.seen = seen;
    }

    /** Empty unless that is certain: a rule may also call a method, accumulate, or change the session itself. */
    static Optional<Sight> of(Collection<RuleText> rules, Map<String, FactType> facts) {
        Set<String> words = new HashSet<>();
        for (RuleText rule : rules) {
            List<String> head = rule.tokensBeforeConsequence();
            if (usesAFactWhole(head) || rule.tokensOfConsequence().stream().anyMatch(PAST_CALC.asMatchPredicate())) {
                return Optional.empty();
            }
            words.addAll(namesAmong(head));
        }
        Set<String> unexplained = new HashSet<>(words);
        unexplained.removeAll(KEYWORDS);
        unexplained.removeAll(facts.keySet());
        Arrays.stream(Status.values()).map(Status::name).forEach(unexplained::remove);
        Map<Class<?>, FactType.Component[]> seen = new HashMap<>();
        for (FactType fact : facts.values()) {
            List<FactType.Component> named = fact.components().stream()
                    .filter(component -> words.contains(component.name()))
                    .toList();
            if (!named.stream().allMatch(Sight::isPlain) || fact.computesAnyOf(words)) {
                return Optional.empty();
            }
            named.forEach(component -> unexplained.remove(component.name()));
            seen.put(fact.type(), named.toArray(FactType.Component[]::new));
        }
        return unexplained.isEmpty() ? Optional.of(new Sight(seen)) : Optional.empty();
    }

    /** Without texts, numbers, annotations and bindings. */
    private static List<String> namesAmong(List<String> tokens) {
        return IntStream.range(0, tokens.size())
                .filter(i -> i == 0 || !tokens.get(i - 1).equals("@"))
                .mapToObj(tokens::get)
                .filter(token -> Character.isLetter(token.charAt(0)) || token.charAt(0) == '_')
                .toList();
    }

    /** Whether a binding of a fact stands without a component after it, or cannot be told from a component. */
    private static boolean usesAFactWhole(List<String> tokens) {
        Set<String> bare = new HashSet<>();
        Set<String> ofFacts = new HashSet<>();
        for (int i = 0; i + 2 < tokens.size(); i++) {
            String next = tokens.get(i + 1);
            if (next.equals(":") && !tokens.get(i).startsWith("$")) {
                return true;
            } else if (next.equals(":")
                    && !Character.isLowerCase(tokens.get(i + 2).charAt(0))) {
                ofFacts.add(tokens.get(i));
            } else if (!next.equals(":") && !next.equals(".")) {
                bare.add(tokens.get(i));
            }
        }
        return bare.stream().anyMatch(ofFacts::contains);
    }

    private static boolean isPlain(FactType.Component component) {
        Class<?> type = component.field().getType();
        return type.isEnum() || PLAIN.contains(type);
    }

    Look lookOf(Object fact) {
        return new Look(fact, seen.getOrDefault(fact.getClass(), new FactType.Component[0]));
    }
}
