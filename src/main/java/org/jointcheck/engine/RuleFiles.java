package org.jointcheck.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jointcheck.formula.Definition;
import org.jointcheck.formula.FormulaException;
import org.jointcheck.rulebook.RuleException.Problem;
import org.jointcheck.rulebook.RuleFile;

/** Parses each rule file once. Not safe to share. */
final class RuleFiles {

    private record Parsed<T>(List<T> content, List<Problem> problems) {}

    private final Map<RuleFile, Parsed<RuleText>> rules = new HashMap<>();

    /** Adds what is wrong to {@code problems}; a file with a syntax error has no rules. */
    List<RuleText> rules(RuleFile file, List<Problem> problems) {
        Parsed<RuleText> parsed = rules.computeIfAbsent(file, unused -> {
            List<Problem> found = new ArrayList<>();
            return new Parsed<>(DrlReader.read(file, found), found);
        });
        problems.addAll(parsed.problems());
        return parsed.content();
    }

    /** Whether a file that was read had a syntax error, so that its rules are unknown. */
    boolean isUnreadable(RuleFile file) {
        Parsed<RuleText> parsed = rules.get(file);
        return parsed != null
                && parsed.content().isEmpty()
                && !parsed.problems().isEmpty();
    }

    static List<Definition> formulas(RuleFile file, List<Problem> problems) {
        try {
            return Definition.parseAll(file.text(), file.line(1));
        } catch (FormulaException e) {
            problems.add(Problem.of(e));
            return List.of();
        }
    }
}
