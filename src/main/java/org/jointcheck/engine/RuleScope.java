package org.jointcheck.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jointcheck.fact.Symbol;
import org.jointcheck.formula.FormulaException;
import org.jointcheck.formula.Input;
import org.jointcheck.formula.Place;
import org.jointcheck.formula.Scope;
import org.jointcheck.text.Spelling;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The symbols of one rule: those of the facts that it matches, the annex values, and the findings of earlier groups. */
final class RuleScope implements Scope {
    private static final String UNLOADED = "unloaded";
    private static final String ONLY_STRAY = "onlyStray";
    private static final Map<String, Source.Figure> LOOKUPS = Map.of(
            "resistanceOf",
            Source.Figure.RESISTANCE,
            "utilisationOf",
            Source.Figure.UTILISATION,
            "valueOf",
            Source.Figure.VALUE,
            "failureOf",
            Source.Figure.FAILURE);

    private record Matched(FactType fact, @Nullable String binding) {}

    private final RuleText rule;
    private final Vocabulary vocabulary;
    private final List<Matched> matched = new ArrayList<>();
    private final Map<Source, Input> inputs = new LinkedHashMap<>();

    RuleScope(RuleText rule, Vocabulary vocabulary) {
        this.rule = rule;
        this.vocabulary = vocabulary;
        for (RuleText.Condition condition : rule.conditions()) {
            FactType fact = vocabulary.facts().get(condition.factType());
            if (fact != null && condition.matched()) {
                matched.add(new Matched(fact, condition.binding()));
            }
        }
    }

    /** The source of each input, by its handle. */
    List<Source> sources() {
        return List.copyOf(inputs.keySet());
    }

    @Override
    public Optional<Input> symbol(String name, @Nullable String qualifier, boolean strict, Place place) {
        List<Matched> offering = matched.stream()
                .filter(each ->
                        each.fact().symbol(name).isPresent() && !vocabulary.yieldsToAFormula(each.fact(), name, place))
                .toList();
        boolean tie = offering.size() > 1;
        if (tie || strict) {
            Optional<Matched> chosen = offering.stream()
                    .filter(each -> qualifier != null && qualifier.equals(each.binding()))
                    .findFirst();
            if (chosen.isEmpty() && !strict) {
                throw new FormulaException(
                        place,
                        "several facts offer " + name + "; bind one, as in $i : "
                                + offering.get(0).fact().name() + "(), and write i." + name);
            }
            return chosen.map(fact -> ofFact(fact, name, tie));
        } else if (!offering.isEmpty()) {
            return Optional.of(ofFact(offering.get(0), name, false));
        } else if (vocabulary.annexSymbols().contains(name)) {
            return Optional.of(input(
                    new Source.OfAnnex(name),
                    handle -> new Input(handle, name, null, Unit.NONE, Input.ANNEX_VALUE, false, false)));
        } else if (name.matches("arg[1-9]")) {
            return Optional.of(input(
                    new Source.Argument(name.charAt(3) - '1'),
                    handle -> new Input(handle, name, null, Unit.NONE, "", false, false)));
        } else if (name.equals(UNLOADED)) {
            return Optional.of(input(
                    new Source.Unloaded(),
                    handle -> new Input(handle, name, null, Unit.NONE, "the item has no loads", true, true)));
        } else if (name.equals(ONLY_STRAY)) {
            if (rule.stage() != Stage.REVIEW) {
                throw new FormulaException(place, name + " is known only in the agenda group review");
            }
            return Optional.of(input(
                    new Source.OnlyStray(),
                    handle -> new Input(
                            handle,
                            name,
                            null,
                            Unit.NONE,
                            "the forces without a method are too small to count",
                            true,
                            true)));
        }
        return Optional.empty();
    }

    private Input ofFact(Matched fact, String name, boolean qualified) {
        FactType.Component component = fact.fact().symbol(name).orElseThrow();
        Symbol symbol = component.symbol();
        return input(
                new Source.OfFact(fact.fact().type(), fact.binding(), component),
                handle -> new Input(
                        handle,
                        name,
                        qualified ? fact.binding() : null,
                        symbol.unit(),
                        symbol.value(),
                        component.isTruth(),
                        component.isPerLoad()));
    }

    private Input input(Source source, IntFunction<Input> create) {
        return inputs.computeIfAbsent(source, unused -> create.apply(inputs.size()));
    }

    @Override
    public Optional<Input> lookup(String function, List<String> arguments, Place place) {
        Source.Figure figure = LOOKUPS.get(function);
        if (figure == null) {
            return Optional.empty();
        }
        String part = arguments.size() > 1 ? arguments.get(1) : "";
        if (arguments.size() > 2 || !(part.isEmpty() || part.equals("part") || part.startsWith("'"))) {
            throw new FormulaException(
                    place,
                    function + " takes a rule id or tag in quotes, and then perhaps a part in quotes or the word part");
        }
        String selector = unquoted(arguments.get(0));
        var source = new Source.OfFindings(
                figure,
                earlierRules(selector, place),
                part.startsWith("'") ? unquoted(part) : null,
                part.equals("part"));
        String label = function.replace("Of", "(") + selector.substring(selector.lastIndexOf('/') + 1)
                + (source.part() == null ? "" : ", " + source.part()) + ")";
        return Optional.of(input(
                source,
                handle -> new Input(handle, label, null, Unit.NONE, "", figure == Source.Figure.FAILURE, true)));
    }

    private static String unquoted(String word) {
        return word.substring(1, word.length() - 1);
    }

    /** The rules that an id, a tag, or the start of an id followed by a star selects. */
    private Set<String> earlierRules(String selector, Place place) {
        boolean prefix = selector.endsWith("*");
        Set<String> selected = new HashSet<>();
        for (RuleText other : vocabulary.rules()) {
            boolean earlier = other.stage().compareTo(rule.stage()) < 0;
            if (prefix
                    ? earlier && other.id().startsWith(selector.substring(0, selector.length() - 1))
                    : other.id().equals(selector) || other.tags().contains(selector)) {
                if (!earlier) {
                    throw new FormulaException(
                            place,
                            other.id() + " must be in an earlier agenda group than the rule that uses its findings");
                }
                selected.add(other.id());
            }
        }
        if (selected.isEmpty()) {
            throw new FormulaException(
                    place,
                    "no earlier rule has the id or tag " + selector + Spelling.hint(selector, vocabulary.idsAndTags()));
        }
        return Set.copyOf(selected);
    }

    @Override
    public boolean hasQualifier(String qualifier) {
        return matched.stream().anyMatch(each -> qualifier.equals(each.binding()));
    }

    @Override
    public String hint(String name, Collection<String> otherNames) {
        List<String> owners = vocabulary.facts().values().stream()
                .filter(fact -> fact.symbol(name).isPresent())
                .map(fact -> fact.name() + "()")
                .toList();
        if (!owners.isEmpty()) {
            return "; add " + String.join(" or ", owners) + " to the rule's when";
        }
        List<String> known = new ArrayList<>(otherNames);
        known.addAll(vocabulary.annexSymbols());
        known.addAll(LOOKUPS.keySet());
        matched.forEach(each -> each.fact().components().forEach(component -> known.add(component.name())));
        return Spelling.hint(name, known);
    }
}
