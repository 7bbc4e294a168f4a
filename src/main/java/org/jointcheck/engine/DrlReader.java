package org.jointcheck.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drools.drl.ast.descr.AndDescr;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.AttributeDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.ConditionalElementDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsError;
import org.drools.drl.parser.DroolsParserException;
import org.jointcheck.formula.Place;
import org.jointcheck.result.Authority;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.rulebook.RuleException.Problem;
import org.jointcheck.rulebook.RuleFile;
import org.jointcheck.text.Keywords;
import org.jointcheck.text.Spelling;

/** Reads the rules of one DRL file, and vets what each says about itself. */
final class DrlReader {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9.-]*(/[a-z0-9][a-z0-9.-]*){1,}");
    private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"");
    private static final List<String> ANNOTATIONS =
            List.of("title", "clause", "authority", "remedy", "unverified", "tags");
    private static final String OWN_RULES = "jointcheck/";

    private final RuleFile file;
    private final List<Problem> problems;

    private DrlReader(RuleFile file, List<Problem> problems) {
        this.file = file;
        this.problems = problems;
    }

    /** Adds what is wrong to {@code problems}, and returns the rules that could be read. Locks as {@link DroolsCompiler} does. */
    static synchronized List<RuleText> read(RuleFile file, List<Problem> problems) {
        return new DrlReader(file, problems).rules();
    }

    private List<RuleText> rules() {
        DrlParser parser = new DrlParser();
        try {
            PackageDescr content = parser.parse(false, file.text());
            for (DroolsError error : parser.getErrors()) {
                int line = error.getLines().length > 0 ? error.getLines()[0] : 0;
                report(line, "syntax error: " + error.getMessage().replaceFirst("^\\[ERR \\d+] Line \\d+:-?\\d+ ", ""));
            }
            return content == null || parser.hasErrors()
                    ? List.of()
                    : content.getRules().stream().map(this::rule).toList();
        } catch (DroolsParserException e) {
            report(0, "syntax error: " + e.getMessage());
            return List.of();
        }
    }

    private RuleText rule(RuleDescr rule) {
        List<RuleText.Condition> conditions = new ArrayList<>();
        collect(rule.getLhs(), true, conditions);
        String consequence = String.valueOf(rule.getConsequence());
        int start = rule.getStartCharacter();
        int end = rule.getEndCharacter();
        int consequenceStart = Math.max(start, file.text().lastIndexOf(consequence, end - consequence.length()));
        Place place = file.line(lineAt(consequenceStart));
        List<CalcCall> calls = ConsequenceScanner.scan(consequence, place, problems);
        return new RuleText(
                info(rule),
                stage(rule),
                Set.copyOf(texts(rule, "tags")),
                conditions,
                calls,
                file,
                start,
                consequenceStart,
                end);
    }

    private RuleInfo info(RuleDescr rule) {
        String id = rule.getName();
        if (!ID.matcher(id).matches()) {
            report(rule.getLine(), "the id '" + id + "' is not lower case in the form source/topic/check");
        }
        for (AnnotationDescr annotation : rule.getAnnotations()) {
            if (!ANNOTATIONS.contains(annotation.getName())) {
                report(
                        lineOf(rule, annotation.getName()),
                        "unknown @" + annotation.getName() + Spelling.hint(annotation.getName(), ANNOTATIONS));
            }
        }
        // An empty clause says that no publication stands behind the rule, whatever its id.
        boolean citesNothing = id.startsWith(OWN_RULES)
                || (rule.hasAnnotation("clause") && text(rule, "clause").isEmpty());
        for (String required : citesNothing ? List.of("title") : List.of("title", "clause", "authority")) {
            if (text(rule, required).isBlank()) {
                report(rule.getLine(), "the rule " + id + " lacks @" + required + "(\"…\")");
            }
        }
        String keyword = text(rule, "authority");
        Authority authority = Keywords.parse(Authority.class, keyword).orElse(null);
        if (authority == null && !keyword.isBlank()) {
            report(
                    lineOf(rule, "authority"),
                    "unknown authority " + keyword + "; use " + String.join(", ", Keywords.all(Authority.class)));
        }
        return new RuleInfo(
                id,
                text(rule, "title"),
                text(rule, "clause"),
                authority,
                text(rule, "remedy"),
                rule.hasAnnotation("unverified"),
                file.shownAs(),
                rule.getLine());
    }

    /** Drools keeps no line for an annotation. */
    private int lineOf(RuleDescr rule, String annotation) {
        return lineAt(file.text().indexOf("@" + annotation, rule.getStartCharacter()));
    }

    private int lineAt(int offset) {
        return 1
                + (int) file.text()
                        .chars()
                        .limit(Math.max(0, offset))
                        .filter(c -> c == '\n')
                        .count();
    }

    private Stage stage(RuleDescr rule) {
        AttributeDescr group = rule.getAttributes().get("agenda-group");
        for (Stage stage : Stage.values()) {
            if (group != null && stage.group().equals(group.getValue())) {
                return stage;
            }
        }
        String fault = group == null
                ? "the rule " + rule.getName() + " has no agenda-group"
                : "unknown agenda group " + group.getValue();
        report(
                group == null ? rule.getLine() : group.getLine(),
                fault + "; use one of " + String.join(", ", Keywords.all(Stage.class)));
        return Stage.REVIEW;
    }

    private static String text(RuleDescr rule, String annotation) {
        return String.join(" ", texts(rule, annotation));
    }

    private static List<String> texts(RuleDescr rule, String name) {
        AnnotationDescr annotation = rule.getAnnotation(name);
        Object value = annotation == null ? null : annotation.getValue();
        String written = value instanceof Object[] list ? Arrays.toString(list) : String.valueOf(value);
        return QUOTED.matcher(written)
                .results()
                .map(quoted -> quoted.group(1).replace("\\\"", "\""))
                .toList();
    }

    private void collect(BaseDescr element, boolean matched, List<RuleText.Condition> conditions) {
        if (element instanceof PatternDescr pattern) {
            String binding = pattern.getIdentifier() == null
                    ? null
                    : pattern.getIdentifier().replace("$", "");
            String constraints =
                    pattern.getDescrs().stream().map(BaseDescr::getText).collect(Collectors.joining(", "));
            conditions.add(new RuleText.Condition(
                    pattern.getObjectType(), binding, matched, constraints, file.line(pattern.getLine())));
        } else if (element instanceof ConditionalElementDescr group) {
            group.getDescrs().forEach(inner -> collect(inner, matched && group instanceof AndDescr, conditions));
        }
    }

    private void report(int line, String message) {
        problems.add(new Problem(file.line(line), message));
    }
}
