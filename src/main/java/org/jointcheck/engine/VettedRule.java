package org.jointcheck.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jointcheck.formula.Criterion;
import org.jointcheck.formula.Definition;
import org.jointcheck.formula.FormulaException;
import org.jointcheck.formula.Place;
import org.jointcheck.formula.Quantity;
import org.jointcheck.formula.Sheet;
import org.jointcheck.formula.SheetBuilder;
import org.jointcheck.formula.Template;
import org.jointcheck.formula.Term;
import org.jointcheck.rulebook.RuleException.Problem;
import org.jointcheck.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A rule with its formula texts compiled, each found again by the text that the consequence passes to {@link Calc}. */
final class VettedRule {
    private static final Pattern NAMED_RULES = Pattern.compile(
            "(?:\\brule\\s*[=!]=|\\btags\\s+(?:not\\s+)?contains|\\brule\\s+(?:not\\s+)?in)\\s*((?:[(,\\s]*\"[^\"]*\")+)");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

    private final RuleText text;
    private final int order;
    private final @Nullable String switchedOffBy;
    private final List<Definition> formulas;
    private final Map<String, List<Quantity>> lists = new HashMap<>();
    private final Map<String, Term> terms = new HashMap<>();
    private final Map<String, Criterion> criteria = new HashMap<>();
    private final Map<String, Template> sentences = new HashMap<>();
    private final Sheet sheet;
    private final List<Source> sources;

    /** Adds what is wrong to {@code problems}; such a rule must not run. */
    VettedRule(
            RuleText text, int order, @Nullable String switchedOffBy, Vocabulary vocabulary, List<Problem> problems) {
        this.text = text;
        this.order = order;
        this.switchedOffBy = switchedOffBy;
        text.conditions().forEach(condition -> vet(condition, vocabulary, problems));
        RuleScope scope = new RuleScope(text, vocabulary);
        SheetBuilder builder = new SheetBuilder(scope, vocabulary.formulas());
        for (CalcCall call : text.calls()) {
            try {
                for (int i = 0; i < call.texts().size(); i++) {
                    compile(builder, call.method().texts().get(i), call.texts().get(i));
                }
            } catch (FormulaException e) {
                boolean elsewhere = !e.place().file().equals(text.place().file());
                problems.add(new Problem(
                        e.place(),
                        e.getMessage()
                                + (elsewhere
                                        ? " (as used at " + call.texts().get(0).place() + ")"
                                        : "")));
                if (call.method() == CalcMethod.LET) {
                    break; // What follows would only miss its lines.
                }
            }
        }
        this.sheet = builder.build();
        this.formulas = builder.namedFormulasUsed();
        this.sources = scope.sources();
    }

    /** A misspelt fact, rule id or tag would never match, and the rule would be silent. */
    private static void vet(RuleText.Condition condition, Vocabulary vocabulary, List<Problem> problems) {
        if (!vocabulary.facts().containsKey(condition.factType())) {
            problems.add(condition.unknownAmong(vocabulary.facts().keySet()));
        }
        NAMED_RULES
                .matcher(condition.constraints())
                .results()
                .flatMap(list -> QUOTED.matcher(list.group(1)).results())
                .map(quoted -> quoted.group(1))
                .filter(name -> !vocabulary.idsAndTags().contains(name))
                .forEach(name -> problems.add(new Problem(
                        condition.place(),
                        "no rule has the id or tag " + name + Spelling.hint(name, vocabulary.idsAndTags()))));
    }

    private void compile(SheetBuilder builder, CalcMethod.Text kind, CalcCall.Literal literal) {
        Place place = literal.place();
        String value = literal.value().intern(); // The rule passes the same object, which a map finds at once.
        switch (kind) {
            case LINES -> lists.computeIfAbsent(value, lines -> builder.let(lines, place));
            case SYMBOLS -> lists.put(value, builder.symbols(value, place));
            case CONDITION -> terms.put(value, builder.condition(value, place));
            case FORMULA -> terms.put(value, builder.term(value, place));
            case SENTENCE -> sentences.put(value, builder.template(value, place));
            case CRITERION, UPPER_BOUND -> {
                Criterion criterion = builder.criterion(value, place);
                if (kind == CalcMethod.Text.UPPER_BOUND && !criterion.isUpperBound()) {
                    throw new FormulaException(place, "expected demand <= resistance");
                }
                criteria.put(value, criterion);
            }
        }
    }

    RuleText text() {
        return text;
    }

    /** Its place among the family's rules, by which findings are sorted. */
    int order() {
        return order;
    }

    /** The overlay that has switched it off; null if it is on. */
    @Nullable
    String switchedOffBy() {
        return switchedOffBy;
    }

    List<Definition> formulas() {
        return formulas;
    }

    Sheet sheet() {
        return sheet;
    }

    List<Source> sources() {
        return sources;
    }

    Source.OfFact factSource(int handle) {
        return (Source.OfFact) sources.get(handle);
    }

    List<Quantity> quantities(String written) {
        return vetted(lists, written);
    }

    Term term(String written) {
        return vetted(terms, written);
    }

    Criterion criterion(String written) {
        return vetted(criteria, written);
    }

    Template sentence(String written) {
        return vetted(sentences, written);
    }

    private static <T> T vetted(Map<String, T> compiled, String written) {
        T found = compiled.get(written);
        if (found == null) {
            throw new IllegalArgumentException("the formula '" + written + "' does not stand in the rule as one text");
        }
        return found;
    }
}
