package org.jointcheck.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jointcheck.formula.ClosedFormulas;
import org.jointcheck.formula.Definition;
import org.jointcheck.formula.FormulaException;
import org.jointcheck.rulebook.Family;
import org.jointcheck.rulebook.RuleBook;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.rulebook.RuleException.Problem;
import org.jointcheck.rulebook.RuleFile;

/** Vets and compiles the rules of a {@link RuleBook}, family by family as they are needed. Safe to share. */
public final class RuleEngine {
    private record Parsed(List<RuleText> rules, List<Problem> problems) {}

    private record Selection(List<String> entries, List<Class<? extends Record>> facts) {}

    private final RuleBook book;
    private final Map<RuleFile, Parsed> parsed = new HashMap<>();
    private final Map<Selection, RuleSet> compiled = new HashMap<>();

    public RuleEngine(RuleBook book) {
        this.book = book;
    }

    /**
     * The rules of a family, for items that are described by the given facts.
     *
     * @throws RuleException with everything that is wrong with them
     */
    public synchronized RuleSet ruleSet(Family family, List<Class<? extends Record>> facts) {
        return compiled.computeIfAbsent(new Selection(family.rules(), facts), unused -> compile(family, facts));
    }

    /** The rules of a family as they are written, in the order of their findings. */
    public synchronized List<RuleText> rules(Family family) {
        List<Problem> problems = new ArrayList<>();
        List<RuleText> rules = read(family, problems);
        RuleException.throwIfAny(problems);
        return rules;
    }

    private RuleSet compile(Family family, List<Class<? extends Record>> facts) {
        List<Problem> problems = new ArrayList<>();
        List<RuleText> rules = read(family, problems);
        Map<String, Definition> formulas = formulas(family, problems);
        RuleException.throwIfAny(problems);

        Map<String, FactType> types = new TreeMap<>();
        Stream.concat(FactType.GENERAL.stream(), facts.stream())
                .map(FactType::of)
                .forEach(type -> types.put(type.name(), type));
        Vocabulary vocabulary = new Vocabulary(types, formulas, book.annexSymbols(), rules);
        Map<String, VettedRule> vetted = new HashMap<>();
        rules.forEach(rule -> vetted.put(rule.id(), new VettedRule(rule, vetted.size(), vocabulary, problems)));
        RuleException.throwIfAny(problems);
        return new RuleSet(
                DroolsCompiler.compile(book.files(family, ".drl"), types.values()),
                vetted,
                new ClosedFormulas(formulas));
    }

    private List<RuleText> read(Family family, List<Problem> problems) {
        Map<String, RuleText> rules = new LinkedHashMap<>();
        for (RuleFile file : book.files(family, ".drl")) {
            Parsed content = parsed.computeIfAbsent(file, RuleEngine::parse);
            problems.addAll(content.problems());
            for (RuleText rule : content.rules()) {
                RuleText twin = rules.putIfAbsent(rule.id(), rule);
                if (twin != null) {
                    problems.add(new Problem(
                            rule.place(), "duplicate id " + rule.id() + "; it also stands at " + twin.place()));
                }
            }
        }
        return rules.values().stream()
                .sorted(Comparator.comparing(RuleText::stage))
                .toList();
    }

    private static Parsed parse(RuleFile file) {
        List<Problem> problems = new ArrayList<>();
        return new Parsed(DrlReader.read(file, problems), problems);
    }

    private Map<String, Definition> formulas(Family family, List<Problem> problems) {
        Map<String, Definition> formulas = new LinkedHashMap<>();
        for (RuleFile file : book.files(family, ".formulas")) {
            try {
                for (Definition formula : Definition.parseAll(file.text(), file.line(1))) {
                    Definition twin = formulas.putIfAbsent(formula.name(), formula);
                    if (twin != null) {
                        problems.add(
                                new Problem(formula.place(), formula.name() + " is also defined at " + twin.place()));
                    }
                }
            } catch (FormulaException e) {
                problems.add(Problem.of(e));
            }
        }
        return formulas;
    }
}
